import {
  ELEMENT_CALLBACKS,
  LONE_TEARDOWN_VERBS,
  SET_UP_VERBS,
  TEARDOWN_VERBS,
  wordsOf,
} from '../../util';

type Phase = 'set-up' | 'teardown' | 'update';

/** The hooks that a framework calls by name. */
const FRAMEWORKS: Record<string, Partial<Record<Phase, string[]>>> = {
  angular: {
    'set-up': ['ngOnInit', 'ngAfterContentInit', 'ngAfterViewInit'],
    update: ['ngOnChanges', 'ngDoCheck', 'ngAfterContentChecked', 'ngAfterViewChecked'],
    teardown: ['ngOnDestroy'],
  },
  elements: {
    'set-up': ['connectedCallback', 'firstUpdated'],
    update: ['willUpdate', 'updated'],
    teardown: ['disconnectedCallback'],
  },
  ember: { teardown: ['willDestroy'] },
  nest: { 'set-up': ['onModuleInit'], teardown: ['onModuleDestroy'] },
  react: {
    'set-up': ['componentDidMount'],
    update: ['componentDidUpdate'],
    teardown: ['componentWillUnmount'],
  },
};

/** Their other hooks, whose overrides need no super call. */
const OTHER_HOOKS: Record<string, RegExp> = {
  elements: new RegExp(`^(?:${ELEMENT_CALLBACKS.join('|')})$`),
  nest: /^(?:on|before)Application(?:Bootstrap|Shutdown)$/,
  react: /^(?:UNSAFE_)?component(?:Will|Did)\p{Lu}/u,
};

const COMMON: Partial<Record<Phase, string[]>> = {
  'set-up': ['init', 'initialize', 'initialise', 'setUp', 'setup', 'onInit'],
  teardown: [
    'dispose',
    'disposeInternal',
    'destroy',
    'tearDown',
    'teardown',
    'cleanup',
    'finalize',
    'onDestroy',
    '[Symbol.dispose]',
    '[Symbol.asyncDispose]',
  ],
};

const LIFECYCLE = new Map(
  [...Object.entries(FRAMEWORKS), [undefined, COMMON] as const].flatMap(([framework, phases]) =>
    Object.entries(phases).flatMap(([phase, names]) =>
      names.map((name) => [name, { framework, phase: phase as Phase }] as const),
    ),
  ),
);

/** The phase of a common lifecycle method name, ignoring a leading `_` or `$`. */
export function lifecyclePhaseOf(key: string): Phase | undefined {
  return LIFECYCLE.get(key.replace(/^[_$]+/, ''))?.phase;
}

/** The framework whose own hook has this name. */
export function frameworkOf(key: string): string | undefined {
  return (
    LIFECYCLE.get(key)?.framework ??
    Object.keys(OTHER_HOOKS).find((name) => OTHER_HOOKS[name]?.test(key))
  );
}

export function isSetUp(key: string): boolean {
  const phase = lifecyclePhaseOf(key);
  return phase ? phase === 'set-up' : wordsOf(key).some((word) => SET_UP_VERBS.includes(word));
}

export function isTeardown(key: string): boolean {
  const phase = lifecyclePhaseOf(key);
  return phase ? phase === 'teardown' : wordsOf(key).some((word) => TEARDOWN_VERBS.includes(word));
}

const PREFIXES = 'on|pre|post|before|after|will|did|do';
const VERBS = [...SET_UP_VERBS, ...TEARDOWN_VERBS, ...LONE_TEARDOWN_VERBS].join('|');
const LIFECYCLE_VERB = new RegExp(`^[_$]*(?:${PREFIXES})*(?:${VERBS})(?:e?d)?$`, 'i');

/** A set-up or teardown verb, perhaps with a prefix: `remove`, `onEnable`, `_onPreDestroy`. */
export function isLifecycleVerb(key: string): boolean {
  return LIFECYCLE_VERB.test(key);
}
