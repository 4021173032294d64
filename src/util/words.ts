// The words from which the rules guess what a method or a flag is for.

/** What the browser looks up on a custom element, although `HTMLElement` does not declare it. */
export const ELEMENT_CALLBACKS: readonly string[] = [
  'adoptedCallback',
  'attributeChangedCallback',
  'connectedCallback',
  'connectedMoveCallback',
  'disconnectedCallback',
  'formAssociatedCallback',
  'formDisabledCallback',
  'formResetCallback',
  'formStateRestoreCallback',
];
export const ELEMENT_STATICS: readonly string[] = ['formAssociated', 'observedAttributes'];

/** The static from whose entries Lit and Polymer make accessors. */
export const ACCESSOR_LIST_STATIC = 'properties';

/** The methods of arrays, sets and maps that add an element. */
export const ADDING_METHODS: readonly string[] = ['add', 'push', 'set', 'unshift'];

/** All their methods that change the object. */
export const MUTATING_METHODS: readonly string[] = [
  ...ADDING_METHODS,
  ...'clear copyWithin delete fill pop reverse shift sort splice'.split(' '),
];

/** A method of any object that is named for putting something in, such as `registerAll`. */
export const ADDING_NAME = new RegExp(
  `^(?:${ADDING_METHODS.join('|')}|append|insert|register|splice)`,
);

export const SUBSCRIBING_WORD = /^(?:subscribe|observe|watch)$/;

/** The first word of a call that keeps an object for later, as a pool does. */
export const KEEPING_WORD = /^(?:add|enqueue|free|push|put|recycle|release|return|set|unshift)$/;

export const SET_UP_VERBS: readonly string[] =
  'activate attach connect construct enable init initialise initialize load mount open setup start'.split(
    ' ',
  );

/** Any name that contains one of these is a teardown, such as `closeAll`. */
export const TEARDOWN_VERBS: readonly string[] =
  'cleanup close destroy detach disconnect dispose shutdown stop teardown unload unmount'.split(
    ' ',
  );

/** These name a teardown only when they stand alone: `remove` may be one, but not `removeChild`. */
export const LONE_TEARDOWN_VERBS: readonly string[] =
  'deactivate deinit destruct disable release remove terminate'.split(' ');

/** The first words of a call that frees a resource, in lower case with spaces between. */
export const RELEASING_CALL =
  /^(?:abort|cancel|close|destroy|detach|disconnect|dispose|off|release|terminate|un(?:bind|listen|observe|register|subscribe|watch)|clear (?:interval|timeout)|remove .*listeners?)\b/;

/** A verb that undoes something, whether or not that frees a resource. */
export const UNDOING_WORD = /^(?:off|remove|delete|clear|reset|cancel|release|un[a-z]+)$/;

/** The last words of a flag which says that the teardown has run, or the set-up. */
export const TORN_DOWN_FLAG =
  /(?:^| )(?:dispos(?:ed|ing)|destroy(?:ed|ing)|clos(?:ed|ing)|stopped|finali[sz]ed|finished|done|torn ?down|cleaned(?: up)?|disconnected|unmounted|released|detached|aborted|terminated|ended|shut ?down|dead)$/;
export const SET_UP_FLAG =
  /(?:^| )(?:initiali[sz](?:ed|ing)|init(?:ed|ted)?|set ?up|started|connected|mounted|alive)$/;

/** These only look like the opposite of a shorter word, as `display` does of `play`. */
export const NO_NEGATION =
  /^(?:de(?:bounce|bug|fine|lay|limit|note|sign|tail)|dis(?:card|close|count|cover|miss|patch|play|pose))$/;

/** Each verb on the left is undone, or read back, by each on the right. */
export const OPPOSITE_VERBS = [
  ['add', 'remove delete'],
  ['attach', 'detach'],
  ['open', 'close'],
  ['show', 'hide'],
  ['start begin', 'stop end'],
  ['enable', 'disable'],
  ['acquire', 'release'],
  ['enter', 'exit leave'],
  ['pause suspend', 'resume'],
  ['encode', 'decode'],
  ['init setup create', 'dispose destroy teardown'],
  ['save store take capture get', 'restore'],
  ['save', 'load'],
  ['write', 'read'],
  ['to', 'from'],
].map((sides) => sides.map((side) => side.split(' ')));

/** A call after which an object takes no new properties. */
export const LOCKING_CALL = /^(?:Object|Reflect)\.(?:freeze|seal|preventExtensions)$/;
