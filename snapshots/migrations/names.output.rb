class CreateTags < ActiveRecord::Migration[7.1]
  class Tag < ActiveRecord::Base
    add_index "models", "stay"
  end

  def change
    create_table :tags do |table|
      table.string :name, :slug, default: "none"
      table.column :rank, "smallint"
      table.references :account
      table.index %i[name rank], name: "ix"
      other.string "stays"
    end
    add_column :tags, :note, "text"
    rename_column :tags, :note, :remark
    add_index :tags, %i[name rank]
    add_index :tags, [:name, "lower(slug)"]
    add_index :tags, %w[name rank-2]
    add_foreign_key :tags, :accounts
    drop_table "#{prefix}_tags"
    execute "vacuum"
  end
end
add_column "outside", "stays", :text
