// `npm install --global <git url>` links the package's folder to its temporary clone by mistake,
// unpacks through that link and then deletes the clone. A real folder in its place keeps the files.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', npm_package_name: name = '' } = process.env;
const clone = realpathSync('.');
const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);

if (
  basename(clone).startsWith('git-clone') &&
  existsSync(folder) &&
  realpathSync(folder) === clone
) {
  unlinkSync(folder);
  mkdirSync(folder);
}
