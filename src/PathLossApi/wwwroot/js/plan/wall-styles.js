/** @import { Plan, Wall } from "../service/types.js" */
/** @typedef {{name: string, words: RegExp, colour: string, widthPx: number}} WallStyle */

export const INK = "#141a22";

/**
 * Plans name their materials freely, so a wall's look goes by the words in the name. The first match counts.
 * @type {WallStyle[]}
 */
const STYLES = [
  { name: "Glass", words: /glass|window|glaz/i, colour: "#8fdcff", widthPx: 2 },
  { name: "Metal", words: /metal|steel|elevator|lift/i, colour: "#c58cf5", widthPx: 3 },
  { name: "Door or wood", words: /\bdoor|wood/i, colour: "#e0955a", widthPx: 2 },
  { name: "Masonry", words: /concrete|brick|block|stone|marble|column|exterior/i, colour: INK, widthPx: 3 },
  { name: "Other walls", words: /^/, colour: "#ffffff", widthPx: 1.5 },
];

/**
 * The walls of each style that has any.
 * @param {Wall[]} walls
 * @param {Plan} plan
 */
export function wallsByStyle(walls, plan) {
  const groups = STYLES.map((style) => ({ style, walls: /** @type {Wall[]} */ ([]) }));
  for (const wall of walls) {
    const name = plan.materials?.[wall.material ?? ""]?.base ?? wall.material ?? "";
    groups.find(({ style }) => style.words.test(name))?.walls.push(wall);
  }
  return groups.filter((group) => group.walls.length > 0);
}
