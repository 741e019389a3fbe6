import {
  argumentsRange,
  chainedCall,
  constantName,
  defineRule,
  findNode,
  isCall,
  isKind,
  isSafeNavigation,
  onCalls,
  replace,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { targetsRails } from "./shared/rails-version.js";

const ADAPTERS = "ActiveRecord::ConnectionAdapters";

/** The hook that runs when a class is loaded, and the Rails from which on the cop asks for it. */
const LOAD_HOOKS = new Map<string, [hook: string, since?: string]>([
  ["ActionCable", ["action_cable"]],
  ["ActionCable::Channel::Base", ["action_cable_channel"]],
  ["ActionCable::Connection::Base", ["action_cable_connection"]],
  ["ActionCable::Connection::TestCase", ["action_cable_connection_test_case"]],
  ["ActionController::API", ["action_controller"]],
  ["ActionController::Base", ["action_controller"]],
  ["ActionController::TestCase", ["action_controller_test_case"]],
  ["ActionDispatch::IntegrationTest", ["action_dispatch_integration_test"]],
  ["ActionDispatch::Request", ["action_dispatch_request"]],
  ["ActionDispatch::Response", ["action_dispatch_response"]],
  ["ActionDispatch::SystemTestCase", ["action_dispatch_system_test_case"]],
  ["ActionMailbox::Base", ["action_mailbox"]],
  ["ActionMailbox::InboundEmail", ["action_mailbox_inbound_email"]],
  ["ActionMailbox::Record", ["action_mailbox_record"]],
  ["ActionMailbox::TestCase", ["action_mailbox_test_case"]],
  ["ActionMailer::Base", ["action_mailer"]],
  ["ActionMailer::TestCase", ["action_mailer_test_case"]],
  ["ActionText::Content", ["action_text_content"]],
  ["ActionText::EncryptedRichText", ["action_text_encrypted_rich_text", "7.1"]],
  ["ActionText::Record", ["action_text_record"]],
  ["ActionText::RichText", ["action_text_rich_text"]],
  ["ActionView::Base", ["action_view"]],
  ["ActionView::TestCase", ["action_view_test_case"]],
  ["ActiveJob::Base", ["active_job"]],
  ["ActiveJob::TestCase", ["active_job_test_case"]],
  ["ActiveModel::Model", ["active_model", "7.1"]],
  ["ActiveRecord::Base", ["active_record"]],
  ["ActiveRecord::TestFixtures", ["active_record_fixtures", "7.1"]],
  [`${ADAPTERS}::Mysql2Adapter`, ["active_record_mysql2adapter", "7.1"]],
  [`${ADAPTERS}::PostgreSQLAdapter`, ["active_record_postgresqladapter", "7.1"]],
  [`${ADAPTERS}::SQLite3Adapter`, ["active_record_sqlite3adapter", "5.2"]],
  [`${ADAPTERS}::TrilogyAdapter`, ["active_record_trilogyadapter", "7.1"]],
  ["ActiveStorage::Attachment", ["active_storage_attachment"]],
  ["ActiveStorage::Blob", ["active_storage_blob"]],
  ["ActiveStorage::Record", ["active_storage_record"]],
  ["ActiveStorage::VariantRecord", ["active_storage_variant_record"]],
  ["ActiveSupport::TestCase", ["active_support_test_case"]],
]);

export default defineRule({
  name: "Rails/ActiveSupportOnLoad",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "Naming one of Rails' classes loads it there and then, which slows the boot and can come before its settings are read. A load hook waits until the class is needed.",
  bad: "ActiveJob::Base.include Traced",
  good: "ActiveSupport.on_load(:active_job) { include Traced }",
  fixSafety:
    "Always unsafe: the module is mixed in later, which can change the order of ancestors. `:action_controller` runs for both `Base` and `API`.",
  differs:
    "The fix keeps every argument. There is none where an argument depends on `self`, which the hook changes, or for `ActionCable`, whose hook runs on its settings.",
  example: { gems: { railties: "7.2.2" } },
  calls: onCalls(["include", "prepend", "extend"], (call, { project, report, text }) => {
    const [hook, since] = LOAD_HOOKS.get(constantName(call.receiver) ?? "") ?? [];
    const modules = argumentsRange(call);
    if (!hook || !modules || isSafeNavigation(call)) return;
    if (since && !targetsRails(project, since)) return;
    const onLoad = `ActiveSupport.on_load(:${hook})`;
    const fix = replace(call, `${onLoad} { ${call.method} ${text(modules)} }`);
    report(
      withoutBlock(call),
      `Do this in \`${onLoad}\`.`,
      hook !== "action_cable" && canWait(call) ? fix : null,
    );
  }),
});

function canWait(call: Call): boolean {
  return (
    !call.block &&
    !chainedCall(call) &&
    !call.arguments.some((argument) => findNode(argument, dependsOnSelf))
  );
}

function dependsOnSelf(node: Node): boolean {
  return isKind(node, ["self", "instanceVariable"]) || isCall(node, null, { receiver: false });
}
