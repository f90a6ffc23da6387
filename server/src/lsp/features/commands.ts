import type {
  CodeAction,
  CodeActionParams,
  Command,
  ExecuteCommandParams,
  WillSaveTextDocumentParams,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { GuardedRegions } from '../../format/guards/guarded-regions.js';
import { isLoaded, knownKits, loadKit, type KnownKit } from '../../kits/registry.js';
import { EditorManager, type ActionContext, type EditorAction } from '../../settings/editor-manager.js';
import { checkEdits, type Edit } from '../../text/edit.js';
import { EditedLines } from '../documents/edited-lines.js';
import type { OpenDocument } from '../documents/open-document.js';
import { invalidParams, isRecord, readRange, readString } from '../params.js';
import { CodeActionKind, TextDocumentSaveReason } from '../protocol.js';
import { requestFailed, type Feature, type Workspace } from '../workspace.js';

const PREFIX = 'plumbline.';
const FORMAT_EDITED_LINES = 'formatEditedLines';
const FORMAT_EDITED_LINES_TITLE = 'Format edited lines';
const FORMAT_EDITED_LINES_KIND = `${CodeActionKind.Source}.${FORMAT_EDITED_LINES}`;
const ORGANIZE_IMPORTS = 'organizeImports';

/** The one argument of every command, not yet checked. */
interface Argument {
  uri?: unknown;
  range?: unknown;
  options?: unknown;
  text?: unknown;
}

/** `EditorManager`'s actions and "Format edited lines": as commands, as code actions, and on saving. */
export const commands: Feature = (workspace) => new Commands(workspace).register();

class Commands {
  private readonly editedLines = new WeakMap<OpenDocument, EditedLines>();
  private readonly canApplyEdits: boolean;
  private readonly takesLiterals: boolean;

  constructor(private readonly workspace: Workspace) {
    this.canApplyEdits = Boolean(workspace.client.workspace?.applyEdit);
    this.takesLiterals = Boolean(workspace.client.textDocument?.codeAction?.codeActionLiteralSupport);
  }

  register(): ReturnType<Feature> {
    const { workspace, editedLines } = this;
    const { connection } = workspace;
    workspace.opened.add((open) => editedLines.set(open, new EditedLines(open)));
    connection.onDidSaveTextDocument(({ textDocument }) => {
      const open = workspace.documents.get(textDocument?.uri);
      if (open) editedLines.get(open)?.clear();
    });
    workspace.onRequest('textDocument/willSaveWaitUntil', (open, { reason }: WillSaveTextDocumentParams) => {
      // A timed save comes in the middle of typing.
      if (!open.settings.formatEditedLinesOnSave || reason === TextDocumentSaveReason.AfterDelay) return [];
      return open.positions.textEdits(this.editsOf(open, FORMAT_EDITED_LINES, {}));
    });
    workspace.onRequest('textDocument/codeAction', (open, params: CodeActionParams) => this.codeActions(open, params));
    connection.onExecuteCommand((params) => this.execute(params));

    const names = [
      FORMAT_EDITED_LINES,
      ...Array.from(EditorManager.getActions(), ({ name }) => name),
      ...knownKits().flatMap(unloadedActionsOf),
    ];
    const codeActionKinds = [
      CodeActionKind.RefactorRewrite,
      CodeActionKind.SourceOrganizeImports,
      FORMAT_EDITED_LINES_KIND,
    ];
    const offersCodeActions = this.takesLiterals || this.canApplyEdits;
    return {
      ...(this.canApplyEdits && {
        executeCommandProvider: { commands: Array.from(new Set(names), (name) => PREFIX + name) },
      }),
      ...(offersCodeActions && { codeActionProvider: this.takesLiterals ? { codeActionKinds } : true }),
    };
  }

  private async execute({ command, arguments: args }: ExecuteCommandParams): Promise<null> {
    const name = readString(command, 'command').startsWith(PREFIX) ? command.slice(PREFIX.length) : '';
    const owner = knownKits().find((kit) => unloadedActionsOf(kit).includes(name));
    if (owner) await loadKit(owner);
    const action = EditorManager.getAction(name);
    if (!action && name !== FORMAT_EDITED_LINES) throw invalidParams(`There is no command ${command}.`);
    const argument: unknown = args?.[0];
    if (!isRecord(argument)) throw invalidParams(`${command} takes one argument: { uri, range, options?, text? }.`);
    if (!this.canApplyEdits) throw requestFailed('The editor does not support workspace/applyEdit.');

    const edit = await this.workspace.withDocument(command, readString(argument.uri, 'uri'), (open) => {
      const edits = this.editsOf(open, name, argument);
      return edits.length > 0 ? this.workspaceEdit(open, edits) : undefined;
    });
    if (!edit) return null;
    const { applied, failureReason } = await this.workspace.connection.workspace.applyEdit({
      label: action ? titleOf(action) : FORMAT_EDITED_LINES_TITLE,
      edit,
    });
    if (!applied) throw requestFailed(`The editor did not apply the edit. ${failureReason ?? ''}`.trim());
    return null;
  }

  private codeActions(open: OpenDocument, { range, context }: CodeActionParams): (CodeAction | Command)[] {
    const argument = { uri: open.document.uri, range };
    const actionContext = contextOf(open, argument);
    const only = Array.isArray(context?.only) ? context.only : undefined;
    const isWanted = (kind: string): boolean =>
      !only || only.some((base) => base === CodeActionKind.Empty || `${kind}.`.startsWith(`${base}.`));
    const offer = (name: string, title: string, kind: string): CodeAction | Command => {
      const command = { title, command: PREFIX + name, arguments: [argument] };
      if (!this.takesLiterals) return command;
      if (this.canApplyEdits) return { title, kind, command };
      return { title, kind, edit: this.workspaceEdit(open, this.editsOf(open, name, argument)) };
    };

    const offers: (CodeAction | Command)[] = [];
    if (isWanted(CodeActionKind.RefactorRewrite)) {
      for (const action of EditorManager.getActions()) {
        if (action.name !== ORGANIZE_IMPORTS && action.appliesTo?.(actionContext)) {
          offers.push(offer(action.name, titleOf(action), CodeActionKind.RefactorRewrite));
        }
      }
    }
    const organize = EditorManager.getAction(ORGANIZE_IMPORTS);
    const kind = CodeActionKind.SourceOrganizeImports;
    if (organize && open.mayBeFormatted && isWanted(kind) && (only || organize.appliesTo?.(actionContext))) {
      const edits = this.editsOf(open, ORGANIZE_IMPORTS, argument);
      // Hooks that run the action on saving apply its edit, and many of them run no command.
      const literal = { title: titleOf(organize), kind, edit: this.workspaceEdit(open, edits) };
      if (edits.length > 0) offers.push(this.takesLiterals ? literal : offer(ORGANIZE_IMPORTS, literal.title, kind));
    }
    if (isWanted(FORMAT_EDITED_LINES_KIND) && !this.editedLines.get(open)?.isEmpty) {
      offers.push(offer(FORMAT_EDITED_LINES, FORMAT_EDITED_LINES_TITLE, FORMAT_EDITED_LINES_KIND));
    }
    return offers;
  }

  /** An action may be a plug-in's, so its edits are checked before they reach the user's text. */
  private editsOf(open: OpenDocument, name: string, argument: Argument): Edit[] {
    const action = EditorManager.getAction(name);
    if (!action) return this.editedLines.get(open)?.format(argument.options) ?? [];
    const edits = action.run(contextOf(open, argument));
    checkEdits(edits, open.document.length);
    const guarded = GuardedRegions.of(open.syntax, open.settings);
    if (!edits.every((edit) => guarded.allows(edit))) {
      throw requestFailed(`${PREFIX}${name} would change guarded lines.`);
    }
    return edits;
  }

  /** With the version, the editor can refuse edits for a text that has changed meanwhile. */
  private workspaceEdit({ document: { uri, version }, positions }: OpenDocument, edits: Edit[]): WorkspaceEdit {
    const textEdits = positions.textEdits(edits);
    if (!this.workspace.client.workspace?.workspaceEdit?.documentChanges) return { changes: { [uri]: textEdits } };
    return { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] };
  }
}

function unloadedActionsOf(kit: KnownKit): readonly string[] {
  return isLoaded(kit) ? [] : (kit.actionNames ?? []);
}

function titleOf(action: EditorAction): string {
  return action.description.replace(/\.$/, '');
}

function contextOf(open: OpenDocument, { range, options, text }: Argument): ActionContext {
  return {
    document: open.document,
    kit: open.kit.id,
    selection: open.positions.spanOf(readRange(range, 'range')),
    options: open.options(options),
    text: text === undefined || text === null ? undefined : readString(text, 'text'),
  };
}
