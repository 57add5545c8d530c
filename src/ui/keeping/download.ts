/** Hands the user a file. The browser mends what a file's name cannot hold. */
export function download(name: string, ending: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
