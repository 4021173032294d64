// What a doc comment's sentences ask of subclasses. A sentence counts only if it has one of a few
// plain forms, and is about the declaration itself.
import type ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';

/** A contract in prose, and the sentence that states it. */
interface Demand {
  kind: 'callSuper' | 'final' | 'implement';
  sentence: string;
  order?: 'first' | 'last';
  /** It says "should", which is also said of hooks that a subclass need not override. */
  isAdvice?: boolean;
}

const anyOf = (...forms: string[]): string => `(?:${forms.join('|')})`;

const SUBCLASSES = anyOf(
  'sub-?(?:class|type|component)(?:es|s)?',
  '(?:child|concrete|derived|descendant|extending|implementing|inheriting) (?:sub-?)?class(?:es)?',
  'descendants|implement[eo]rs|inheritors',
);
const IN_SUBCLASSES = `(?:by|from|in) (?:(?:a|all|an|any|each|every|its|the|your) )?(?:concrete )?${SUBCLASSES}`;
/** The declaration's own name is replaced by `this` beforehand. */
const ITSELF =
  '(?:it|me|(?:the )?this(?: abstract)?(?: (?:accessor|class|field|function|getter|hook|member|method|one|property|setter))?)';
const CLAUSE_START = '(?:^|[,:(–—-] ?|\\b(?:and|but|so) )(?:please )?';
const CLAUSE_END = `(?: ${IN_SUBCLASSES})?(?: directly)?(?=$| ?[,:()–—]| - | (?:and|as|because|but|instead|or|since)\\b)`;
const MUST = '(?:must|shall|should|ha(?:s|ve) to|needs? to|(?:is|are) (?:expected|required) to)';
const MUST_NOT = '(?:can|may|must|shall|should) (?:never|not)';
const NOT_MEANT = '(?:(?:is|are) )?not (?:(?:allowed|designed|intended|meant|supposed) )?to';
const REGARDED = `(?:is|is to be|${MUST} be) (?:considered|regarded|treated)`;
const READER = `(?:${SUBCLASSES}|you|users)`;

function forbidding(verbs: string, participles: string): RegExp {
  const active = anyOf(
    `${CLAUSE_START}(?:do not|never)`,
    `\\b${READER} (?:${MUST_NOT}|${NOT_MEANT})`,
  );
  const passive = `${CLAUSE_START}(?:${ITSELF} )?(?:${MUST_NOT}|${NOT_MEANT}) be`;
  return new RegExp(
    anyOf(
      `${active} ${verbs}(?: or ${verbs})?(?: ${ITSELF})?`,
      `${passive} ${participles}`,
      `${CLAUSE_START}(?:${ITSELF} )?${REGARDED} (?:as )?(?:final|sealed)`,
      `^(?:consider|regard|treat) ${ITSELF} (?:as )?(?:final|sealed)`,
      `^this (?:class|function|method) is (?:final|sealed)`,
    ) + CLAUSE_END,
  );
}

const FINAL_MEMBER = forbidding(
  '(?:extend|override|re-?implement|redefine)',
  '(?:extended|overridd?en|re-?implemented|redefined)',
);
const FINAL_CLASS = forbidding(
  '(?:derive from|extend|inherit from|sub-?class)',
  '(?:derived from|extended|inherited(?: from)?|sub-?classed)',
);

const PARENT_CODE = `(?:the |its |their )?${anyOf(
  "(?:base|parent|super)(?:[ -]?class)?(?:'s)? (?:function|implementation|method|version)",
  "super(?:[ -]?class)?(?:'s)?(?:[. ]this)?(?![\\w$']|\\.[\\w$#]|\\[)",
)}`;
const CALL =
  '(?:(?:also|always|first|still) )*(?:await|call|chain (?:up )?to|invoke|(?:contain|include|make) a call to)';
const NECESSARY =
  '(?:(?:always|very) )?(?:critical|crucial|essential|important|mandatory|necessary|required)';
const CALLS_SUPER = new RegExp(
  anyOf(
    `\\b(?:${MUST}|(?:make|be) sure(?: that)?(?: to| you)?|remember to|always),? ${CALL} ${PARENT_CODE}`,
    `\\bit(?: is|'s) ${NECESSARY} (?:(?:for ${READER} )?to|that ${READER}) ${CALL} ${PARENT_CODE}`,
    `\\b(?:a call to|calling) ${PARENT_CODE} is ${NECESSARY}`,
    `\\boverrid.*[,:] (?:please )?${CALL} ${PARENT_CODE}`,
    `^${CALL} ${PARENT_CODE}.* (?:if|when) (?:you )?overrid`,
    `\\b${PARENT_CODE} ${MUST} (?:always )?be (?:called|invoked)`,
  ),
);
const FIRST =
  /\bfirst\b(?! time)|\bbefore (?:doing )?(?:any|every)|\bat the (?:very )?(?:beginning|start|top)\b/;
const LAST =
  /\blast\b|\bafter (?:everything|(?:its|their|your) own)|\bat the (?:very )?(?:bottom|end)\b/;

const PURPOSE_OR_END = `(?:(?: ${IN_SUBCLASSES})? to\\b|${CLAUSE_END})`;
const IMPLEMENTS = new RegExp(
  anyOf(
    `\\b${READER} ${MUST} (?:implement|override)(?: ${ITSELF})?${PURPOSE_OR_END}`,
    `${CLAUSE_START}(?:${ITSELF} )?${MUST} be (?:implemented|overridd?en)${PURPOSE_OR_END}`,
    `^to be implemented ${IN_SUBCLASSES}$`,
  ),
);

/** "If you override it" does not weaken a demand, but any other condition does. */
const IF_OVERRIDDEN = new RegExp(
  `\\b(?:if|when(?:ever)?) (?:(?:a|you|it|this|method|is|do|are|${SUBCLASSES}) )*(?:overrid|overwrit|extend|re-?implement|sub-?class)`,
  'g',
);
const HEDGE =
  /\b(?:except|generally|if|likely|might|normally|only|optional(?:ly)?|probably|typically|unless|usually|wants?|when(?:ever)?|wish(?:es)?|(?:that|which|who) needs?)\b/;
const NEGATION = /\b(?:never|no|nor|not|without)\b/;
const ABOUT_SUBCLASSES = new RegExp(`\\b(?:${SUBCLASSES}|overrid|overwrit|re-?implement|extend)`);
const NOT_PROSE =
  /^@(?:arg|argument|example|param|prop|property|returns?|see|template|throws|todo|type)\b/i;

function sentencesOn(declaration: ts.Node): string[] {
  return ast
    .commentsOn(declaration)
    .filter((comment) => ast.isDocComment(comment) && !ast.isStandaloneDoc(comment))
    .flatMap(({ text }) =>
      ast
        .withoutDelimiters(text)
        .replace(/```[^]*?(?:```|$)/g, '\n\n')
        .split(/^\s*(?=@)/m),
    )
    .filter((block) => !NOT_PROSE.test(block))
    .flatMap((block) =>
      block
        .replace(/^@\w+/, '')
        .split(/(?<=[.!?;])\s|\n\s*\n|\n[^\S\n]*(?=[-#] |\p{Lu}(?![\w$]*[.(#]\S))/u),
    )
    .map((sentence) => sentence.replace(/\{@link\w*\s+([^\s|}]+)[^}]*\}/g, '$1').trim())
    .filter(Boolean);
}

/** Lower case, without markup, arguments or contractions, and with `this` for the given name. */
function plainFormOf(sentence: string, name: string): string {
  return sentence
    .replace(/(?<=[\w$])\([^()]*\)/g, '')
    .replace(/[\p{ID_Continue}$]+/gu, (word, at: number, text: string) =>
      // A method may be named `call` or `extend`, and the sentence may need that word too.
      word === name && (/[`.]/.test(text.charAt(at - 1)) || !GRAMMAR.test(word)) ? 'this' : word,
    )
    .toLowerCase()
    .replace(/[`*"]|\b_+|_+\b|<\/?\w+>|^[-#\s]+|[.!;]+$/g, '')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .replace(/\bcan(?:not|'t)/g, 'can not')
    .replaceAll("n't", ' not')
    .replace(/\b(?:do not|never) forget to/, 'remember to')
    .replace(
      /\b(?:do not|never|must not|should not) (override.*) without calling/,
      'to $1, always call',
    )
    .trim();
}

const GRAMMAR = /^(?:base|call|end|extend|first|implement|invoke|last|override|parent|start)$/;

function demandIn(sentence: string, member: Member): Demand | undefined {
  const plain = plainFormOf(sentence, member.name);
  if (HEDGE.test(plain.replace(IF_OVERRIDDEN, '')) || plain.endsWith('?')) return undefined;
  const namesSubclasses = new RegExp(SUBCLASSES).test(plain);
  // Said of a field, "override" is usually about its value.
  if (member.kind === 'field' && !member.fn && !namesSubclasses) return undefined;
  if (FINAL_MEMBER.test(plain)) return { kind: 'final', sentence };
  const call = CALLS_SUPER.exec(plain);
  const demand = call ?? IMPLEMENTS.exec(plain);
  if (!demand || NEGATION.test(plain.slice(0, demand.index + demand[0].length))) return undefined;
  if (!call)
    return { kind: 'implement', sentence, isAdvice: /should|expected|^to be/.test(demand[0]) };
  // An override's comment may be about its own super call.
  if (classes.overriddenBy(member) && !ABOUT_SUBCLASSES.test(plain)) return undefined;
  const [isFirst, isLast] = [FIRST, LAST].map((words) => words.test(plain.slice(call.index)));
  const order = isFirst === isLast ? undefined : isFirst ? 'first' : 'last';
  return { kind: 'callSuper', sentence, order };
}

/** What the comment on one of a member's declarations demands. */
export function demandsOn(declaration: ts.Node, member: Member): Demand[] {
  return sentencesOn(declaration).flatMap((sentence) => demandIn(sentence, member) ?? []);
}

/** The sentence in which a class's comment forbids extending it. */
export function sentenceAgainstExtending({ declaration, name }: ClassModel): string | undefined {
  return sentencesOn(declaration).find((sentence) => {
    const plain = plainFormOf(sentence, name);
    // "Do not extend it directly" still allows extending its subclasses.
    return FINAL_CLASS.test(plain) && !HEDGE.test(plain) && !/\bdirectly\b/.test(plain);
  });
}
