import { NONE } from '../../braces/brace-tree.js';
import { Kind } from '../../braces/java-family/kind.js';
import { MemberSymbols } from '../../braces/java-family/symbols.js';
import { hashOfName } from '../../braces/lex/words.js';
import { Role } from '../../braces/role.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { SymbolKind } from '../kit.js';

const [TASK, TASKS, STAGE] = ['task', 'tasks', 'stage'].map(hashOfName);
const TASK_METHODS = ['register', 'create', 'named'].map(hashOfName);
/** In a chain such as `tasks.withType(Test).configureEach {`, which is the title of its block. */
const IN_TITLE = [Role.Name, Role.Member, Role.Call, Role.Dot, Role.Arguments];

/** Besides types and members: Gradle's tasks, a pipeline's stages, and the blocks at the top of a script. */
export class GroovySymbols extends MemberSymbols {
  protected override visit(token: number, role: Role): void {
    super.visit(token, role);
    if ((role !== Role.Call && role !== Role.Name) || !this.tree.isName(token)) return;
    const name = this.tree.name(token);
    if (name === STAGE || name === TASK ? this.named(token, role) : name === TASKS && this.registered(token)) return;
    if (this.tree.parent(token) === ROOT) this.block(token);
  }

  /** A feature method is named by a string. */
  protected override nameOf(token: number): string {
    const text = super.nameOf(token);
    return (this.tree.kind(token) === Kind.String && text.slice(1, -1).trim()) || text;
  }

  /** `task jar`, `task('jar')` or `stage('Build')`. */
  private named(keyword: number, role: Role): boolean {
    return role === Role.Call && this.calledWith(keyword, keyword, this.tree.syntax.textOf(keyword));
  }

  /** `tasks.register('jar')` */
  private registered(tasks: number): boolean {
    const { tree } = this;
    const dot = tree.nextCode(tasks);
    const method = tree.nextCode(dot);
    const isTaskMethod = tree.role(method) === Role.Call && TASK_METHODS.includes(tree.name(method));
    return tree.role(dot) === Role.Dot && isTaskMethod && this.calledWith(tasks, method, 'task');
  }

  /** Adds what the first argument of the call names. */
  private calledWith(first: number, call: number, detail: string): boolean {
    const { tree } = this;
    let name = tree.nextCode(call);
    if (tree.role(name) === Role.Arguments) name = tree.nextCode(name);
    // `stage(name: 'Build')`
    if (tree.role(name) === Role.AnnotationElement) name = tree.nextCode(tree.nextCode(name));
    if (tree.kind(name) !== Kind.String && !tree.isName(name)) return false;
    this.symbol(first, name, name + 1, this.nameOf(name), 'function', detail);
    return true;
  }

  /** `dependencies {` or `node('linux') {`. */
  private block(first: number): void {
    const { tree } = this;
    const body = tree.findIn(first, Role.LambdaBody);
    if (body === NONE) return;
    for (let part = first; part < body; part = tree.stepIn(first, part)) {
      if (!IN_TITLE.includes(tree.role(part))) return;
    }
    this.symbol(first, first, body, this.textOf(first, body), 'object');
  }

  private symbol(first: number, nameFirst: number, nameEnd: number, name: string, kind: SymbolKind, detail = ''): void {
    const end = this.tree.end(this.tree.itemOf(first));
    if (nameEnd > end) return;
    this.enclosing(first);
    const nameSpan = this.spanOf(nameFirst, nameEnd);
    this.add({ name, kind, ...(detail && { detail }), ...this.spanOf(first, end), nameSpan, children: [] });
  }
}
