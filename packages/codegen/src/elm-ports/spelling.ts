/**
 * Names as elm-duet cases them. Unlike ours, a digit ends a word, and a capital stays one only if
 * the last letter that kept its place inside a word was small: `userID`, but `Httpserver`.
 */
export function duetCase(text: string, style: "pascal" | "camel"): string {
  let name = "";
  let startsWord = style === "pascal";
  let followsSmall = false;
  for (const character of text.normalize("NFC")) {
    if (/\d/.test(character)) {
      name += character;
      startsWord = true;
    } else if (!/\p{L}/u.test(character)) {
      startsWord ||= name !== "";
    } else if (startsWord || (followsSmall && /\p{Lu}/u.test(character))) {
      name += character.toUpperCase();
      startsWord = false;
    } else {
      name += character.toLowerCase();
      followsSmall = /\p{Ll}/u.test(character);
    }
  }
  return name;
}
