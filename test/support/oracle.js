// The outside oracle: refa decides what every machine and expression here means.
import { CharSet, DFA, ENFA, isDisjointWith, JS, NFA } from "refa";

const maxCharacter = 0xffff;
const codes = new Map();

/** A one-character symbol is its own code; any other gets one from the private-use area. */
function codeOf(symbol) {
  if (symbol.length === 1) return symbol.charCodeAt(0);
  if (!codes.has(symbol)) codes.set(symbol, 0xe000 + codes.size);
  return codes.get(symbol);
}

export function minimal(automaton) {
  const dfa = DFA.fromFA(automaton);
  dfa.minimize();
  return dfa;
}

function build({ states, start }, final, moves) {
  const builder = new ENFA.Builder(ENFA.nodeFactory);
  const nodes = new Map(states.map((state) => [state, builder.createNode()]));
  builder.linkNodes(builder.initial, nodes.get(start), null);
  for (const state of final) builder.linkNodes(nodes.get(state), builder.final, null);
  for (const { from, on, to } of moves) {
    const between = builder.createNode();
    const reads = on === "" ? null : CharSet.fromCharacter(maxCharacter, codeOf(on));
    builder.linkNodes(nodes.get(from), between, reads);
    builder.linkNodes(between, nodes.get(to), null);
  }
  return minimal(ENFA.fromBuilder(builder, { maxCharacter }));
}

/** The minimal DFA, without a dead state, of a finite automaton. */
export function languageOf(machine) {
  return build(machine, machine.final, machine.transitions);
}

/** The same for a JavaScript pattern. */
export function languageOfPattern(source) {
  const { expression } = JS.Parser.fromLiteral({ source, flags: "" }).parse();
  return minimal(NFA.fromRegex(expression, { maxCharacter }));
}

/** A Moore or Mealy machine as the language of its (input, output) pairs. */
export function behaviourOf(machine) {
  const moves = machine.transitions.map((move) => ({
    ...move,
    on: `${move.on}/${move.output ?? machine.outputs[move.to]}`,
  }));
  return build(machine, machine.states, moves);
}

export function complementOf(language) {
  const rest = language.copy();
  rest.complement();
  return rest;
}

// refa's structurallyEqual can call different automata equal, so inclusion is tested both ways.
const within = (a, b) => isDisjointWith(a, complementOf(b));
export const same = (a, b) => within(a, b) && within(b, a);
export const accepts = (language, word) => language.test([...word].map(codeOf));
export const liveSize = (language) => (language.isEmpty ? 0 : language.countNodes());

/** Every word up to a length, shortest first and then in the order of the alphabet. */
export function wordsUpTo(alphabet, length) {
  const words = [""];
  for (const word of words) if (word.length < length) words.push(...alphabet.map((s) => word + s));
  return words;
}
