/** @import { Plan, Wall } from "../service/types.js" */

/**
 * @typedef {{name: string, words: RegExp, light: string, dark: string, widthPx: number,
 *   isPlain?: boolean}} WallStyle A plain one has the colour of ink.
 */

const MASONRY = /concrete|brick|block|stone|marble|column|exterior/i;

/**
 * Plans name their materials freely, so a wall's look goes by the words in the name. The first match counts.
 * @type {WallStyle[]}
 */
const STYLES = [
  { name: "Glass", words: /glass|window|glaz/i, light: "#1b8fe0", dark: "#7fd0ff", widthPx: 2 },
  { name: "Metal", words: /metal|steel|elevator|lift/i, light: "#7c3fc4", dark: "#cfa4ff", widthPx: 3 },
  { name: "Door or wood", words: /\bdoor|wood/i, light: "#c9691c", dark: "#f5b071", widthPx: 2 },
  { name: "Masonry", words: MASONRY, light: "#17202a", dark: "#ffffff", widthPx: 3.2, isPlain: true },
  { name: "Other walls", words: /^/, light: "#3c4a63", dark: "#cfd8e6", widthPx: 1.6, isPlain: true },
];

/**
 * The walls of each style that has any.
 * @param {Wall[]} walls
 * @param {Plan} plan
 */
export function wallsByStyle(walls, plan) {
  const groups = STYLES.map((style) => ({ style, walls: /** @type {Wall[]} */ ([]) }));
  const groupsByMaterial = new Map(
    [...new Set(walls.map((wall) => wall.material))].map((material) => {
      const name = plan.materials?.[material ?? ""]?.base ?? material ?? "";
      return [material, groups.find(({ style }) => style.words.test(name))];
    }),
  );
  walls.forEach((wall) => groupsByMaterial.get(wall.material)?.walls.push(wall));
  return groups.filter((group) => group.walls.length > 0);
}
