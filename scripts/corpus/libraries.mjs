/**
 * The corpus. `packages` are linted; `uses` are only resolved to. A name that ends in `/*` stands
 * for a whole scope. `from` says where a package keeps its source, and `inMaps` that it is
 * inside source maps there.
 */
export const LIBRARIES = {
  ol: { packages: ['ol'], from: '.', javascript: true },
  three: { packages: ['three'], from: 'src', javascript: true },
  luma: { packages: ['@luma.gl/core', '@luma.gl/engine', '@luma.gl/webgl'], from: 'src' },
  deck: { packages: ['@deck.gl/core', '@deck.gl/layers'], from: 'src', uses: ['luma'] },
  lumino: { packages: ['@lumino/*'], from: 'src' },
  jupyterlab: { packages: ['@jupyterlab/*'], from: 'src', uses: ['lumino'] },
  fabric: { packages: ['fabric'], from: 'src' },
  rxjs: { packages: ['rxjs'], from: 'src' },
  material: {
    packages: ['@material/web'],
    from: '.',
    inMaps: true,
    uses: ['lit'],
    decorators: true,
  },
  lit: {
    packages: ['lit', 'lit-element', 'lit-html', '@lit/reactive-element'],
    from: 'development',
    inMaps: true,
    isOnlyUsed: true,
  },
};

export const LINTED = Object.keys(LIBRARIES).filter((name) => !LIBRARIES[name].isOnlyUsed);
