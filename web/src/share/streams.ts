/** Reads a stream to its end, or gives up with null as soon as it proves too long. */
export async function readAtMost(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  mostBytes: number,
): Promise<Uint8Array | null> {
  const reader = stream.getReader();
  const chunks = [];
  let length = 0;
  for (let read; !(read = await reader.read()).done;) {
    chunks.push(read.value);
    length += read.value.length;
    if (length > mostBytes) {
      void reader.cancel().catch(() => {});
      return null;
    }
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
