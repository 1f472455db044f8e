import type { ReactNode } from 'react';

export function FilePicker({
  label,
  onFile,
}: {
  label: string;
  onFile(file: File): void;
}): ReactNode {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        className="visually-hidden"
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Lets the same file be picked again after it has been mended.
          target.value = '';
        }}
      />
    </label>
  );
}
