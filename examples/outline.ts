// `section_with_depth` indents an outline. Plain `section` is not counted.
import { dynamic, suffix } from 'ghost-methods';
import { depth, trackDepth } from 'ghost-methods/wrappers';

class Outline {
  readonly lines: string[] = [];

  async section(title: string, body?: () => unknown): Promise<void> {
    this.lines.push('#'.repeat(depth()) + title);
    await body?.();
  }
}

const outline = dynamic(new Outline(), [suffix('_with_depth', trackDepth)]);

await outline.section_with_depth('Book', async () => {
  await outline.section('Aside');
  await outline.section_with_depth('Draft', () => Promise.reject(new Error('lost'))).catch(() => {});
  await Promise.all([
    outline.section_with_depth('One', async () => {
      await new Promise((resolve) => setTimeout(resolve));
      await outline.section_with_depth('Scene');
    }),
    outline.section_with_depth('Two'),
  ]);
});

console.log(outline.lines.join(' ')); // => #Book #Aside ##Draft ##One ##Two ###Scene
