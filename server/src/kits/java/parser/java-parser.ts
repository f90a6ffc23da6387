import { ROOT } from '../../../syntax/token-tree.js';
import { Kind } from '../kind.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { Contents } from './declarations.js';
import { Place, StatementParser } from './statements.js';

/** Where a block's closer is expected: under its statement, or under the line of its opener. */
interface OpenBlock {
  readonly statementIndent: number;
  readonly openerIndent: number;
}

/**
 * Reads a file, and decides where each block ends. Braces that balance are believed. In a file with one too many or
 * too few, indentation and "this can only be a member" say which one has no partner, so the damage stays local.
 */
export class JavaParser extends StatementParser {
  private readonly openBlocks: OpenBlock[] = [];

  file(): void {
    this.start();
    this.resumeList(ROOT);
    while (!this.is(Kind.EndOfText)) {
      this.checkpoint();
      this.statement(Place.File);
    }
    this.take(Role.EndOfText);
  }

  protected block(role: Role, contents = Contents.Ordinary): void {
    const hangsFromOpener = role === Role.LambdaBody || role === Role.AnonymousBody || role === Role.SwitchBody;
    const { statementIndent } = this;
    const openerIndent = hangsFromOpener || this.startsLine() ? this.indentOf(this.at) : statementIndent;
    const block = { statementIndent, openerIndent };
    const place = role === Role.TypeBody || role === Role.AnonymousBody ? Place.Type : Place.Block;
    const opener = this.open(role);
    this.openBlocks.push(block);
    if (contents === Contents.EnumConstants) this.enumConstants();
    this.resumeList(opener);
    while (!this.endsBlock(block, role, place)) {
      this.checkpoint();
      if (contents === Contents.ModuleDirectives && this.is(Kind.ModuleWord)) this.moduleDirective();
      else this.statement(place);
    }
    this.openBlocks.pop();
    if (this.is(Kind.RightBrace) && this.closesOuterBlock(block)) this.leave();
    else this.close(Kind.RightBrace, Role.CloseBlock);
  }

  private moduleDirective(): void {
    const item = this.beginItem(ItemFlag.Statement);
    this.directive();
    this.endItem(item);
  }

  private endsBlock(block: OpenBlock, role: Role, place: Place): boolean {
    if (this.is(Kind.RightBrace)) return !this.hasLostItsOpener(block);
    if (this.is(Kind.EndOfText)) return true;
    if (place !== Place.Block) return false;
    const isOutdented = this.tokens.startsLine(this.at) && this.indentOf(this.at) <= block.statementIndent;
    const belongsOutside = this.is(Kind.Case)
      ? isOutdented && role !== Role.SwitchBody
      : this.is(Kind.Access) || (isOutdented && this.isMember());
    return belongsOutside && this.pass.hasImbalance(1, this.at);
  }

  /** At a `}` that stands to the right of the block's start, with more of the block after it. */
  private hasLostItsOpener({ statementIndent, openerIndent }: OpenBlock): boolean {
    const expected = Math.max(statementIndent, openerIndent);
    if (!this.tokens.startsLine(this.at) || this.indentOf(this.at) <= expected) return false;
    return this.indentOf(this.after(this.at)) >= expected && this.pass.hasImbalance(-1, this.at);
  }

  /** At a `}` that stands under an outer block's start, with nothing further right after it. */
  private closesOuterBlock({ statementIndent, openerIndent }: OpenBlock): boolean {
    const indent = this.indentOf(this.at);
    if (!this.tokens.startsLine(this.at) || indent >= Math.min(statementIndent, openerIndent)) return false;
    return (
      this.hasOuterBlockAt(indent) &&
      (this.peek() === Kind.EndOfText || this.indentOf(this.after(this.at)) <= indent) &&
      this.pass.hasImbalance(1, this.at)
    );
  }

  private hasOuterBlockAt(indent: number): boolean {
    return this.openBlocks.some((outer) => outer.statementIndent === indent || outer.openerIndent === indent);
  }
}
