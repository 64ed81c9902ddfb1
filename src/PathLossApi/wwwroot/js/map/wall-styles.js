/** @import { Plan, Wall } from "../service/types.js" */

/**
 * @typedef {object} WallStyle
 * @property {string} name
 * @property {RegExp} words
 * @property {string} light Its colour in the light theme.
 * @property {string} dark
 * @property {string} [review] Its colour while it is compared with a drawing, whose own lines are grey.
 * @property {number} widthPx
 */

const MASONRY = /concrete|brick|block|stone|marble|column|exterior/i;

/**
 * Plans name their materials freely, so a wall's look goes by the words in the name. The first match counts.
 * @type {WallStyle[]}
 */
const STYLES = [
  { name: "Glass", words: /glass|window|glaz/i, light: "#1b8fe0", dark: "#7fd0ff", widthPx: 2 },
  { name: "Metal", words: /metal|steel|elevator|lift/i, light: "#7c3fc4", dark: "#cfa4ff", widthPx: 3 },
  { name: "Door or wood", words: /\bdoor|wood/i, light: "#c9691c", dark: "#f5b071", review: "#12a594", widthPx: 2 },
  { name: "Masonry", words: MASONRY, light: "#17202a", dark: "#ffffff", review: "#d9480f", widthPx: 3.2 },
  { name: "Other walls", words: /^/, light: "#3c4a63", dark: "#cfd8e6", review: "#f08c00", widthPx: 1.6 },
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
