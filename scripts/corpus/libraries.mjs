/**
 * The corpus. `packages` are linted; `uses` are only resolved to. A name that ends in `/*` stands
 * for a whole scope. `from` says where a package keeps its source, and `inMaps` that it is
 * inside source maps there.
 */
export const LIBRARIES = {
  ol: { repo: 'openlayers/openlayers', packages: ['ol'], from: '.', javascript: true },
  three: { repo: 'mrdoob/three.js', packages: ['three'], from: 'src', javascript: true },
  luma: {
    repo: 'visgl/luma.gl',
    packages: ['@luma.gl/core', '@luma.gl/engine', '@luma.gl/webgl'],
    from: 'src',
  },
  deck: {
    repo: 'visgl/deck.gl',
    packages: ['@deck.gl/core', '@deck.gl/layers'],
    from: 'src',
    uses: ['luma'],
  },
  lumino: { repo: 'jupyterlab/lumino', packages: ['@lumino/*'], from: 'src' },
  jupyterlab: {
    repo: 'jupyterlab/jupyterlab',
    packages: ['@jupyterlab/*'],
    from: 'src',
    uses: ['lumino'],
  },
  fabric: { repo: 'fabricjs/fabric.js', packages: ['fabric'], from: 'src' },
  rxjs: { repo: 'ReactiveX/rxjs', packages: ['rxjs'], from: 'src' },
  material: {
    repo: 'material-components/material-web',
    packages: ['@material/web'],
    from: '.',
    inMaps: true,
    uses: ['lit'],
    decorators: true,
  },
  lit: {
    repo: 'lit/lit',
    packages: ['lit', 'lit-element', 'lit-html', '@lit/reactive-element'],
    from: 'development',
    inMaps: true,
    isOnlyUsed: true,
  },
};

export const LINTED = Object.keys(LIBRARIES).filter((name) => !LIBRARIES[name].isOnlyUsed);
