module StandardPrettier
  class Railtie < Rails::Railtie
    rake_tasks { load File.join(__dir__, "rake.rb") unless StandardPrettier.standard_gem }
  end
end
