// Runs after tsup. type-fest is ESM only, so under `module: node16` a CommonJS declaration file may import it only as
// types, with a resolution mode. The bundler of declarations drops both, even where the source has them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const dist = new URL('../dist/', import.meta.url);

for (const name of readdirSync(dist).filter((name) => name.endsWith('.d.cts'))) {
  const file = new URL(name, dist);
  const mended = readFileSync(file, 'utf8')
    .replaceAll("import 'type-fest';\n", '')
    .replace(
      /^import (\{.*\}) from 'type-fest';$/gm,
      "import type $1 from 'type-fest' with { 'resolution-mode': 'import' };",
    );
  writeFileSync(file, mended);
}
