-- Plumbline for Neovim 0.7 and later. Copy this file to ~/.config/nvim/plugin/.
--
-- Beside jdtls: give it settings = { java = { format = { enabled = false, onType = { enabled = false } } } },
-- and set diagnostics = false below.

local FILETYPES = { 'java', 'kotlin', 'groovy', 'xml', 'xsd', 'xslt', 'svg', 'html', 'json', 'jsonc', 'json5', 'jsonl' }

-- Neovim colours keywords and literals itself, and tells more kinds of them apart.
local SETTINGS = { plumbline = { semanticTokens = 'names' } }

local PREFIX = '<Leader>j'
local ACTIONS = {
  h = 'shiftLeft',
  l = 'shiftRight',
  t = 'insertTab',
  i = 'reindentLines',
  c = 'toggleLineComment',
  b = 'concatenationToTextBlock',
  s = 'textBlockToConcatenation',
  e = 'escapeNonAscii',
  u = 'unescapeNonAscii',
  v = 'insertAsLiteral',
  f = 'formatEditedLines',
}

local UNTOUCHED_SHIFTWIDTH = 8
local KEY_PATIENCE_MS = 2000
local COMMAND_PATIENCE_MS = 10000

local has_lsp_config = vim.fn.has('nvim-0.11') == 1
local namespace = vim.api.nvim_create_namespace('plumbline')

-- From 0.11 on, a client's functions are methods.
local function call(client, name, ...)
  if has_lsp_config then
    return client[name](client, ...)
  end
  return client[name](...)
end

local function indent_options()
  return { tabSize = vim.fn.shiftwidth(), insertSpaces = vim.bo.expandtab }
end

-- The document, the indent options, and the selection or else the cursor. It ends Visual mode.
local function params_here(client)
  local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
  local selected = vim.fn.mode() ~= 'n'
  if selected then
    vim.cmd('normal! \27')
    local last = vim.api.nvim_buf_get_mark(0, '>')
    -- After a linewise selection, the mark lies far beyond the end of the line.
    last[2] = math.max(0, math.min(last[2], #vim.fn.getline(last[1]) - 1))
    params = vim.lsp.util.make_given_range_params(nil, last, 0, client.offset_encoding)
  end
  params.options = indent_options()
  return params, selected
end

-- Waits for the answer, so that the next key acts on the edited text.
local function request(client, method, params, patience)
  local buffer = vim.api.nvim_get_current_buf()
  local answer, failure = call(client, 'request_sync', method, params, patience or COMMAND_PATIENCE_MS, buffer)
  if not answer or answer.err then
    vim.notify('Plumbline: ' .. (answer and answer.err.message or failure or 'no answer'), vim.log.levels.WARN)
  end
  return answer and answer.result
end

-- Neovim leaves the cursor at its old column when an edit ends there. A mark stays with the text.
local function apply(client, edits)
  if not edits or #edits == 0 then
    return
  end
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local mark = vim.api.nvim_buf_set_extmark(0, namespace, row - 1, column, {})
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), client.offset_encoding)
  row, column = unpack(vim.api.nvim_buf_get_extmark_by_id(0, namespace, mark, {}))
  vim.api.nvim_buf_del_extmark(0, namespace, mark)
  vim.api.nvim_win_set_cursor(0, { math.min(row + 1, vim.fn.line('$')), column })
end

local function format(client)
  local params, selected = params_here(client)
  apply(client, request(client, selected and 'textDocument/rangeFormatting' or 'textDocument/formatting', params))
end

local function run(client, action)
  local params = params_here(client)
  local argument = { uri = params.textDocument.uri, range = params.range, options = params.options }
  if action == 'insertAsLiteral' then
    argument.text = vim.fn.getreg(vim.v.register)
  end
  request(client, 'workspace/executeCommand', { command = 'plumbline.' .. action, arguments = { argument } })
end

-- Where nobody has set an indent, o, >> and Tab would put tabs into any file. They take the file's indent instead.
local function adopt_indent(client, buffer)
  local options, variables = vim.bo[buffer], vim.b[buffer]
  local function is_unset()
    local width = options.shiftwidth > 0 and options.shiftwidth or options.tabstop
    return width == UNTOUCHED_SHIFTWIDTH or width == variables.plumbline_shiftwidth
  end
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
  call(client, 'request', 'plumbline/indentation', params, function(_, indent)
    if indent and vim.api.nvim_buf_is_loaded(buffer) and is_unset() then
      options.expandtab = indent.insertSpaces
      options.shiftwidth = indent.insertSpaces and indent.tabSize or options.tabstop
      variables.plumbline_shiftwidth = options.shiftwidth
    end
  end, buffer)
end

-- Formatting on typing. Neovim's own needs 0.12, drops its edits when the next key is quick, and strands the cursor.

-- Neovim copies a block's insertion to its other lines by counting bytes, so the first line must stay as typed.
local is_block_insertion = false

local function serving_client()
  local client = vim.b.plumbline_client and vim.lsp.get_client_by_id(vim.b.plumbline_client)
  return client and vim.lsp.buf_is_attached(vim.api.nvim_get_current_buf(), client.id) and client
end

-- Global, so that a <Cmd> can call it.
function _G.plumbline_after_key(code)
  local client = vim.fn.mode() == 'i' and serving_client()
  if client then
    local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
    params.ch, params.options = string.char(code), indent_options()
    apply(client, request(client, 'textDocument/onTypeFormatting', params, KEY_PATIENCE_MS))
  end
end

-- Queues a command right behind a key that is about to be inserted. No key is mapped, so yours keep working.
local function before_key(key)
  local client = not is_block_insertion and serving_client()
  local keys = client and client.server_capabilities.documentOnTypeFormattingProvider
  if keys and (key == keys.firstTriggerCharacter or vim.tbl_contains(keys.moreTriggerCharacter, key)) then
    local command = ('<Cmd>lua plumbline_after_key(%d)<CR>'):format(key:byte())
    vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(command, true, false, true), 'in', false)
  end
end

vim.api.nvim_create_autocmd('InsertCharPre', {
  callback = function()
    before_key(vim.v.char)
  end,
})

vim.on_key(function(key)
  local mode = vim.fn.mode()
  if mode == 'i' and key == '\r' then
    before_key('\n')
  elseif mode ~= 'i' then
    is_block_insertion = mode == '\22'
  end
end, namespace)

local function on_attach(client, buffer)
  local function map(key, description, callback)
    vim.keymap.set({ 'n', 'x' }, PREFIX .. key, callback, { buffer = buffer, desc = 'Plumbline: ' .. description })
  end
  map('=', 'format', function()
    format(client)
  end)
  for key, action in pairs(ACTIONS) do
    map(key, action, function()
      run(client, action)
    end)
  end
  vim.b[buffer].plumbline_client = client.id
  adopt_indent(client, buffer)
  -- On these words Neovim would move a line that the server has placed.
  vim.bo[buffer].indentkeys = vim.bo[buffer].indentkeys:gsub(',0=extends,0=implements', '')
  if vim.fn.has('nvim-0.12') == 1 then
    vim.lsp.on_type_formatting.enable(false, { client_id = client.id })
  end
end

-- On Windows npm installs a batch file, which is not found by the bare name.
local program = vim.fn.has('win32') == 1 and 'plumbline.cmd' or 'plumbline'

-- One server does for all projects, since it finds each file's settings by itself.
local config = { name = 'plumbline', cmd = { program, '--stdio' }, settings = SETTINGS, on_attach = on_attach }

if has_lsp_config then
  vim.lsp.config('plumbline', vim.tbl_extend('error', config, { filetypes = FILETYPES }))
  vim.lsp.enable('plumbline')
else
  local client_id
  vim.api.nvim_create_autocmd('FileType', {
    pattern = FILETYPES,
    callback = function(event)
      if not (client_id and vim.lsp.get_client_by_id(client_id)) then
        client_id = vim.lsp.start_client(config)
      end
      if client_id then
        vim.lsp.buf_attach_client(event.buf, client_id)
      end
    end,
  })
end
