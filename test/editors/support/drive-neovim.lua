-- Types into a file once the shipped example has connected it to the server and bound its keys.
local function drive()
  vim.cmd('edit ' .. vim.env.FILE)
  local attached = vim.wait(120000, function()
    return vim.fn.maparg('<Leader>j=', 'n') ~= ''
  end)
  assert(attached, 'The server did not attach.')
  local seen = {}
  for _, keys in ipairs(vim.fn.json_decode(vim.fn.readfile('steps.json'))) do
    vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'mtx', false)
    table.insert(seen, table.concat(vim.fn.getline(1, '$'), '\n') .. '\n')
  end
  vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
end

local succeeded, failure = pcall(drive)
io.stderr:write(failure or '')
vim.cmd(succeeded and 'qall!' or 'cquit!')
