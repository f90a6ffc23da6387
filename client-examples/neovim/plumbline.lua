-- Plumbline for Neovim 0.7 and later. Copy this file to ~/.config/nvim/plugin/.
--
-- Beside jdtls: give it settings = { java = { format = { enabled = false, onType = { enabled = false } } } },
-- and set diagnostics = false below.

local FILETYPES = { 'java', 'kotlin', 'xml', 'xsd', 'xslt', 'svg', 'html', 'json', 'jsonc', 'json5', 'jsonl' }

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

local has_lsp_config = vim.fn.has('nvim-0.11') == 1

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
  params.options = { tabSize = vim.fn.shiftwidth(), insertSpaces = vim.bo.expandtab }
  return params, selected
end

-- Waits for the answer, so that the next key acts on the edited text.
local function request(client, method, params)
  local arguments = { method, params, 10000, vim.api.nvim_get_current_buf() }
  if has_lsp_config then
    table.insert(arguments, 1, client)
  end
  local answer, failure = client.request_sync(unpack(arguments))
  if not answer or answer.err then
    vim.notify('Plumbline: ' .. (answer and answer.err.message or failure or 'no answer'), vim.log.levels.WARN)
  end
  return answer and answer.result
end

local function format(client)
  local params, selected = params_here(client)
  local edits = request(client, selected and 'textDocument/rangeFormatting' or 'textDocument/formatting', params)
  vim.lsp.util.apply_text_edits(edits or {}, vim.api.nvim_get_current_buf(), client.offset_encoding)
end

local function run(client, action)
  local params = params_here(client)
  local argument = { uri = params.textDocument.uri, range = params.range, options = params.options }
  if action == 'insertAsLiteral' then
    argument.text = vim.fn.getreg(vim.v.register)
  end
  request(client, 'workspace/executeCommand', { command = 'plumbline.' .. action, arguments = { argument } })
end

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
  if vim.fn.has('nvim-0.12') == 1 and vim.lsp.on_type_formatting then
    vim.lsp.on_type_formatting.enable(true, { client_id = client.id })
  end
end

-- One server does for all projects, since it finds each file's settings by itself.
local config = { name = 'plumbline', cmd = { 'plumbline', '--stdio' }, settings = SETTINGS, on_attach = on_attach }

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
