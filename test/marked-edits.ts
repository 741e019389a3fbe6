const EDIT = /«([^→]*)→([^»]*)»/g;

/** Takes apart a text in which «old→new» marks each edit. */
export function readEdits(marked) {
  const edits = [];
  let dropped = 0;
  const before = marked.replace(EDIT, (whole, old, text, offset) => {
    edits.push({ start: offset - dropped, end: offset - dropped + old.length, text });
    dropped += whole.length - old.length;
    return old;
  });
  return { before, after: marked.replace(EDIT, "$2"), edits };
}
