-- Has Neovim get diagnostics from the built server, format a buffer and fix it.
--   npm run build && nvim --headless -u NONE -c "luafile scripts/neovim-check.lua"

local TIMEOUT_MS = 30000

local function expect(what, actual, expected)
  local message = ("%s: expected %s, got %s"):format(what, vim.inspect(expected), vim.inspect(actual))
  assert(vim.deep_equal(actual, expected), message)
  io.stdout:write("ok: ", what, "\n")
end

local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

local function diagnostic(rule)
  return vim.tbl_filter(function(found)
    return found.code == rule
  end, vim.diagnostic.get(0))[1]
end

local function await(rule, present)
  local arrived = vim.wait(TIMEOUT_MS, function()
    return (diagnostic(rule) ~= nil) == present
  end)
  assert(arrived, rule .. (present and " never came" or " never went"))
  return diagnostic(rule)
end

local function open_buffer(text)
  local manifest = vim.json.decode(table.concat(vim.fn.readfile("package.json")))
  local command = { "node", vim.fn.fnamemodify(manifest.bin.standard, ":p"), "--lsp" }
  local root = vim.fn.tempname()
  vim.fn.mkdir(root)
  vim.fn.writefile(text, root .. "/party.rb")
  vim.cmd("noswapfile edit " .. vim.fn.fnameescape(root .. "/party.rb"))
  local id = vim.lsp.start_client({ name = "standard", cmd = command, root_dir = root })
  vim.lsp.buf_attach_client(0, id)
  return vim.lsp.get_client_by_id(id)
end

local function request(client, method, params)
  params.textDocument = vim.lsp.util.make_text_document_params()
  return assert(client.request_sync(method, params, TIMEOUT_MS, 0)).result
end

local function check()
  local client = open_buffer({ "def party( guest )", "puts '🎉',guest == nil", "    end" })
  local found = await("Style/NilComparison", true)
  expect("a diagnostic after an emoji", lines()[found.lnum + 1]:sub(found.col + 1, found.end_col), "==")

  local options = { tabSize = 2, insertSpaces = true }
  local edits = request(client, "textDocument/formatting", { options = options })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), client.offset_encoding)
  expect("formatting", lines(), { "def party(guest)", '  puts "🎉", guest == nil', "end" })
  await("Layout/Format", false)

  local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
  params.context = { diagnostics = {}, only = { "source.fixAll" } }
  local actions = request(client, "textDocument/codeAction", params)
  vim.lsp.util.apply_workspace_edit(actions[1].edit, client.offset_encoding)
  expect("fixing all", lines()[2], '  puts "🎉", guest.nil?')
  await("Style/NilComparison", false)
end

local passed, failure = pcall(check)
if not passed then
  io.stderr:write(failure, "\n")
end
vim.cmd(passed and "quitall!" or "cquit!")
