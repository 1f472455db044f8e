import { finish } from '../../../../progress';
import { unzipped, visitXml, type XmlVisitor } from './archive';

export interface Relationship {
  id: string;
  /** The last word of its type, which the strict and transitional schemas share. */
  kind: string;
  path: string;
}

/** Says whether the archive has that part. */
export function visitPart(
  archive: Uint8Array,
  path: string | undefined,
  visitor: XmlVisitor,
): boolean {
  const file = path && unzipped(archive, path);
  if (file) finish(visitXml(file, visitor));
  return Boolean(file);
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The parts that a part points to. The package's own are those of the path "". */
export function relationshipsOf(archive: Uint8Array, part: string): Relationship[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const found: Relationship[] = [];
  visitPart(archive, `${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(tag, attributes) {
      const { Id = '', Type = '', Target = '', TargetMode } = attributes();
      if (tag !== 'Relationship' || TargetMode === 'External') return;
      const kind = Type.slice(Type.lastIndexOf('/') + 1);
      found.push({ id: Id, kind, path: resolve(folder, Target) });
    },
  });
  return found;
}
