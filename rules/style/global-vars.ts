import { defineRule, onNodes } from "../../src/lint/index.js";

const PUNCTUATION = /^\$(?:[\W_0]|-[0adFiIlpvw])$/;

/** Those of Ruby, of its `English` library and of JRuby. */
const BUILT_IN = new Set(
  `$stdin $stdout $stderr $DEBUG $FILENAME $LOAD_PATH $LOADED_FEATURES $PROGRAM_NAME $SAFE $VERBOSE
  $ARGV $CHILD_STATUS $DEFAULT_INPUT $DEFAULT_OUTPUT $ERROR_INFO $ERROR_POSITION $FIELD_SEPARATOR
  $FS $IGNORECASE $INPUT_LINE_NUMBER $INPUT_RECORD_SEPARATOR $LAST_MATCH_INFO $LAST_PAREN_MATCH
  $LAST_READ_LINE $MATCH $NR $OFS $ORS $OUTPUT_FIELD_SEPARATOR $OUTPUT_RECORD_SEPARATOR $PID
  $POSTMATCH $PREMATCH $PROCESS_ID $RS
  $CLASSPATH $ENV_JAVA $JRUBY_REVISION $JRUBY_VERSION`.split(/\s+/),
);

export default defineRule({
  name: "Style/GlobalVars",
  tier: "gate",
  why: "Any code in the process can change a global variable, so no code can rely on one.",
  bad: "$redis = Redis.new",
  good: "REDIS = Redis.new",
  nodes: onNodes(["globalVariable", "variableTarget"], ({ name }, { report }) => {
    if (!name.text.startsWith("$") || BUILT_IN.has(name.text) || PUNCTUATION.test(name.text)) {
      return;
    }
    report(name, "Keep this in a constant or an object, not in a global variable.");
  }),
});
