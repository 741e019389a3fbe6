/** The subclasses of each exception in Ruby's core and its most used standard libraries. */
const SUBCLASSES: Readonly<Record<string, string>> = {
  Exception:
    "NoMemoryError ScriptError SecurityError SignalException StandardError SystemExit SystemStackError",
  ScriptError: "LoadError NotImplementedError SyntaxError",
  SignalException: "Interrupt",
  StandardError: `ArgumentError EncodingError FiberError IndexError IOError LocalJumpError NameError
    NoMatchingPatternError RangeError RegexpError RuntimeError SocketError SystemCallError
    ThreadError TypeError ZeroDivisionError Bundler::BundlerError JSON::JSONError Math::DomainError
    Net::HTTPBadResponse Net::HTTPHeaderSyntaxError Net::ProtocolError Racc::ParseError
    StringScanner::Error URI::Error Zlib::Error`,
  ArgumentError: "UncaughtThrowError Date::Error Gem::Requirement::BadRequirementError",
  EncodingError: `Encoding::CompatibilityError Encoding::ConverterNotFoundError
    Encoding::InvalidByteSequenceError Encoding::UndefinedConversionError`,
  IndexError: "KeyError StopIteration",
  IOError: "EOFError",
  LoadError: "Gem::LoadError",
  NameError: "NoMethodError",
  NoMatchingPatternError: "NoMatchingPatternKeyError",
  RangeError: "FloatDomainError",
  RuntimeError:
    "FrozenError Gem::Exception OptionParser::ParseError Psych::Exception Timeout::Error",
  StopIteration: "ClosedQueueError",
  SystemExit: "Gem::SystemExitException",
  "Bundler::BundlerError": `Bundler::APIResponseInvalidDependenciesError Bundler::APIResponseMismatchError
    Bundler::GemfileError Bundler::GemfileNotFound Bundler::GemNotFound Bundler::GemspecError
    Bundler::GitError Bundler::HTTPError Bundler::InstallError Bundler::LockfileError
    Bundler::PathError Bundler::PermissionError Bundler::SecurityError`,
  "Gem::Exception": `Gem::CommandLineError Gem::DependencyError Gem::DocumentError
    Gem::EndOfYAMLException Gem::FilePermissionError Gem::FormatException Gem::GemNotFoundException
    Gem::InstallError Gem::InvalidSpecificationException Gem::RemoteError Gem::UninstallError
    Gem::VerificationError`,
  "Gem::LoadError": "Gem::ConflictError Gem::MissingSpecError",
  "JSON::JSONError": "JSON::GeneratorError JSON::ParserError",
  "JSON::ParserError": "JSON::NestingError",
  "Net::ProtocolError": `Net::HTTPError Net::ProtoAuthError Net::ProtoCommandError Net::ProtoFatalError
    Net::ProtoRetriableError Net::ProtoServerError Net::ProtoSyntaxError Net::ProtoUnknownError`,
  "Net::ProtoFatalError": "Net::HTTPFatalError",
  "Net::ProtoRetriableError": "Net::HTTPRetriableError",
  "Net::ProtoServerError": "Net::HTTPClientException Net::HTTPServerException",
  "OptionParser::ParseError": `OptionParser::AmbiguousOption OptionParser::InvalidArgument
    OptionParser::InvalidOption OptionParser::MissingArgument OptionParser::NeedlessArgument`,
  "Psych::Exception": "Psych::BadAlias Psych::DisallowedClass Psych::SyntaxError",
  "Timeout::Error": "Net::OpenTimeout Net::ReadTimeout Net::WriteTimeout",
  "URI::Error": "URI::BadURIError URI::InvalidComponentError URI::InvalidURIError",
  "Zlib::Error": "Zlib::BufError Zlib::DataError Zlib::GzipFile::Error Zlib::StreamError",
};

const PARENTS = new Map(
  Object.entries(SUBCLASSES).flatMap(([parent, names]) =>
    names.split(/\s+/).map((name) => [name, parent] as const),
  ),
);

export function isKnownException(name: string): boolean {
  return name === "Exception" || parentOf(name) !== undefined;
}

/** Whether `name` inherits from `ancestor`, directly or not. */
export function inherits(name: string, ancestor: string): boolean {
  const parent = parentOf(name);
  return parent !== undefined && (parent === ancestor || inherits(parent, ancestor));
}

function parentOf(name: string): string | undefined {
  return name.startsWith("Errno::") ? "SystemCallError" : PARENTS.get(name);
}
