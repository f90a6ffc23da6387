/** Whether a code unit is LF or CR. */
export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13;
}

export function isHighSurrogate(code: number): boolean {
  return (code & 0xfc00) === 0xd800;
}

export function isLowSurrogate(code: number): boolean {
  return (code & 0xfc00) === 0xdc00;
}
