// The character references, such as &amp; and &#233;, that XML and GML share.
import { characterEntitiesHtml4 } from 'character-entities-html4';

const NAMED = new Map(Object.entries({ quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" }));

/** `name` is what stands between the "&" and the ";". */
export function characterOf(name: string): string | undefined {
  const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Infinity;
  return code <= 0x10ffff ? String.fromCodePoint(code) : NAMED.get(name);
}

/** GML also has the named characters of HTML, such as &uuml;, which XML lacks. */
export function gmlCharacterOf(name: string): string | undefined {
  return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : characterOf(name);
}
