import sublime
import sublime_plugin
from LSP.plugin import uri_from_view
from LSP.plugin.core.views import formatting_options, region_to_range


class PlumblineCommand(sublime_plugin.TextCommand):
    """Runs an action on the first selection. lsp_execute alone cannot put a range inside an argument."""

    def run(self, edit, action):
        view = self.view
        argument = {
            "uri": uri_from_view(view),
            "range": region_to_range(view, view.sel()[0]),
            "options": formatting_options(view.settings()),
        }
        if action == "insertAsLiteral":
            # lsp_execute expands $variables in every string of its arguments.
            argument["text"] = sublime.get_clipboard().replace("\\", "\\\\").replace("$", "\\$")
        view.run_command(
            "lsp_execute",
            {"session_name": "plumbline", "command_name": "plumbline." + action, "command_args": [argument]},
        )
