import { wordsOf } from '../syntax/spelling';

export type Phase = 'set-up' | 'teardown';

const SET_UP = new Set([
  'init',
  'initialize',
  'initialise',
  'setUp',
  'setup',
  'onInit',
  'connectedCallback',
  'firstUpdated',
  'willUpdate',
  'updated',
  'componentDidMount',
  'componentDidUpdate',
  'onModuleInit',
  'ngOnChanges',
  'ngOnInit',
  'ngDoCheck',
  'ngAfterContentInit',
  'ngAfterContentChecked',
  'ngAfterViewInit',
  'ngAfterViewChecked',
]);

const TEARDOWN = new Set([
  'dispose',
  'disposeInternal',
  'destroy',
  'tearDown',
  'teardown',
  'cleanup',
  'finalize',
  'onDestroy',
  'willDestroy',
  'disconnectedCallback',
  'componentWillUnmount',
  'onModuleDestroy',
  'ngOnDestroy',
  '[Symbol.dispose]',
  '[Symbol.asyncDispose]',
]);

const TEARDOWN_WORDS = new Set([
  'cleanup',
  'close',
  'destroy',
  'detach',
  'disconnect',
  'dispose',
  'shutdown',
  'stop',
  'teardown',
  'unload',
  'unmount',
]);

/** The phase of a name that frameworks commonly give to a lifecycle method. */
export function lifecyclePhaseOf(key: string): Phase | undefined {
  if (SET_UP.has(key)) return 'set-up';
  return TEARDOWN.has(key) ? 'teardown' : undefined;
}

/** For a name that the user added to the lifecycle names, only its words can tell. */
export function soundsLikeTeardown(key: string): boolean {
  return wordsOf(key).some((word) => TEARDOWN_WORDS.has(word));
}
