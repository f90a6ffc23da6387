import type { Message, ResponseMessage } from 'vscode-languageserver';
import { StreamMessageWriter } from 'vscode-languageserver/node';

/** A request's result that is JSON already. */
export class JsonResult {
  constructor(readonly parts: readonly Uint8Array[]) {}
}

/** The library's writer, which also takes a `JsonResult` and tells when all has been written. */
export class Output extends StreamMessageWriter {
  private lastWrite = Promise.resolve();

  constructor(stream: NodeJS.WritableStream) {
    super(stream, { contentTypeEncoder: { name: 'application/json', encode } });
  }

  override write(message: Message): Promise<void> {
    return (this.lastWrite = super.write(message));
  }

  flush(): Promise<void> {
    return this.lastWrite.catch(() => {});
  }
}

function encode(message: Message): Promise<Uint8Array> {
  const { id, result } = message as ResponseMessage;
  if (!(result instanceof JsonResult)) return Promise.resolve(Buffer.from(JSON.stringify(message)));
  const opening = Buffer.from(`{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":`);
  return Promise.resolve(Buffer.concat([opening, ...result.parts, Buffer.from('}')]));
}
