import type { Grammar } from "./grammar.js";

export const lorem: Grammar = {
  "lorem/word": `
    ad|aliqua|amet|anim|aute|cillum|commodo|culpa|dolor|duis|elit|enim|esse|est|et|ex|fugiat|
    id|in|ipsum|irure|labore|lorem|magna|minim|mollit|nisi|non|nulla|officia|quis|sed|sint|
    sit|sunt|tempor|ut|velit|veniam`,
  "lorem/sentence":
    "{opening} {words}.|{opening} {words} {lorem/word}.|{opening} {words}, {words}.",
  "lorem/paragraph":
    "{lorem/sentence} {lorem/sentence} {lorem/sentence}|{lorem/sentence} {lorem/sentence} {lorem/sentence} {lorem/sentence} {lorem/sentence}",
  "lorem/paragraphs":
    "{lorem/paragraph}\n\n{lorem/paragraph}|{lorem/paragraph}\n\n{lorem/paragraph}\n\n{lorem/paragraph}",
  opening: "Lorem|Aliqua|Duis|Enim|Magna|Nulla|Quis|Sed|Tempor|Velit",
  words:
    "{lorem/word} {lorem/word} {lorem/word}|{lorem/word} {lorem/word} {lorem/word} {lorem/word} {lorem/word}",
};
