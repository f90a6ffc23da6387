-- F12 writes the report that terminal-editor.ts describes, once the server is attached and owes no answer.
local function is_idle()
  local _, client = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
  return client and next(client.requests) == nil and vim.fn.maparg('<Leader>j=', 'n') ~= ''
end

vim.keymap.set({ 'n', 'i' }, '<F12>', function()
  assert(vim.wait(60000, is_idle, 5), 'The server did not attach, or did not answer.')
  local head = table.concat({ vim.fn.line('.'), vim.fn.charcol('.'), (vim.v.errmsg:gsub('\n', ' ')) }, ' ')
  vim.fn.writefile({ head, unpack(vim.fn.getline(1, '$')) }, vim.env.HOME .. '/report.new')
  os.rename(vim.env.HOME .. '/report.new', vim.env.HOME .. '/report')
end)
