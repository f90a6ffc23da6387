import type { Diagnostic } from 'vscode-languageserver';
import { GuardedRegions } from '../../format/guards/guarded-regions.js';
import type { Problem } from '../../kits/kit.js';
import { EditorManager } from '../../settings/editor-manager.js';
import { LimitError } from '../../util/limits.js';
import { GeneratedEdits } from '../documents/generated-edits.js';
import type { OpenDocument } from '../documents/open-document.js';
import { DiagnosticSeverity } from '../protocol.js';
import type { Feature } from '../workspace.js';
import { callInSteps, type Steps } from '../../util/steps.js';

/** How long the typing must pause before a document is checked. */
const PAUSE_MS = 300;
const MAX_DIAGNOSTICS = 100;
const SEVERITY = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning };

/** Publishes a document's problems once it has been left alone for a moment. */
export const diagnostics: Feature = (workspace) => {
  const { client, connection } = workspace;
  const checks = new Map<OpenDocument, PausedCheck>();

  function* publish(open: OpenDocument, generatedEdits: GeneratedEdits): Steps {
    const { uri, version } = open.document;
    const found = (yield* problemsOf(open, generatedEdits))
      .sort((a, b) => a.start - b.start)
      .slice(0, MAX_DIAGNOSTICS)
      .map((problem): Diagnostic => {
        const { message, severity } = problem;
        return { range: open.positions.rangeOf(problem), message, severity: SEVERITY[severity], source: 'plumbline' };
      });
    const versioned = client.textDocument?.publishDiagnostics?.versionSupport;
    void connection.sendDiagnostics({ uri, diagnostics: found, ...(versioned && { version }) });
  }

  workspace.opened.add((open) => {
    const generatedEdits = new GeneratedEdits(open);
    const check = (): void => {
      // A fault has been logged, and the next edit tries again.
      workspace
        .withDocument('Checking', open.uri, () => workspace.inSlices(open, publish(open, generatedEdits), 'idle'))
        .catch(() => {});
    };
    checks.set(open, new PausedCheck(check));
  });
  workspace.changed.add((open) => checks.get(open)?.restart());
  workspace.closed.add((open) => {
    checks.get(open)?.cancel();
    checks.delete(open);
    void connection.sendDiagnostics({ uri: open.document.uri, diagnostics: [] });
  });

  const checkAll = (): void => checks.forEach((check) => check.restart());
  EditorManager.addPropertyChangeListener('diagnostics', checkAll);
  workspace.projectFiles.changed.add(checkAll);
  connection.onShutdown(() => checks.forEach((check) => check.cancel()));
  return {};
};

/** Runs a check once `PAUSE_MS` have passed without a restart. */
class PausedCheck {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly check: () => void) {
    this.restart();
  }

  restart(): void {
    this.cancel();
    this.timer = setTimeout(this.check, PAUSE_MS);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}

function* problemsOf(open: OpenDocument, generatedEdits: GeneratedEdits): Steps<Problem[]> {
  const { kit, syntax } = open;
  try {
    // A full language server reports the others too, but not these, so the setting leaves them on.
    const problems = generatedEdits.problems();
    if (!open.settings.diagnostics) return problems;
    yield* kit.problems ? syntax.parseInSteps() : syntax.lexInSteps();
    return problems.concat((yield* callInSteps(kit, 'problems', syntax)) ?? [], GuardedRegions.of(syntax).problems());
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return [{ start: 0, end: 0, message: error.message, severity: 'warning' }];
  }
}
