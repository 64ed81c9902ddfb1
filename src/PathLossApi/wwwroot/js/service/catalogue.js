import { learnIdentifiers } from "../ui/words.js";
import { send } from "./api.js";
import { load, save } from "./storage.js";

/** @import { CalibratedModel, Card, Schema } from "./types.js" */

/** The value that stands for the user's calibrated model in a list of models. */
export const CUSTOM = "(custom)";

export const AUTOMATIC = ["", "Automatic"];

/** What the service says of itself, and the calibrated model that the views share. */
export class Catalogue {
  /** @type {CalibratedModel | undefined} */
  custom;

  /** True until the link view has switched to that model. */
  isCustomNew = false;

  /** A survey that the calibrate view hands to the design view. @type {{file: File, table: object} | undefined} */
  handedSurvey;

  /**
   * @param {Card[]} cards
   * @param {string[]} materials
   * @param {Record<string, Schema>} schemas
   */
  constructor(cards, materials, schemas) {
    this.cards = cards;
    this.materials = materials;
    this.schemas = schemas;
  }

  /** The names of a project's members: those that a map's request shares with an import's answer. */
  get projectMembers() {
    const [asked, answered] = [this.schemas.CoverageRequest, this.schemas.ImportedPlan];
    return Object.keys(asked.properties ?? {}).filter((name) => answered.properties?.[name]);
  }

  /** @param {CalibratedModel} model */
  async useCustom(model) {
    this.custom = model;
    this.isCustomNew = true;
    await save("custom", model);
  }

  /** @param {string | undefined} id */
  card(id) {
    return this.cards.find((card) => card.id === id);
  }

  /** @param {string} id */
  nameOf(id) {
    return this.card(id)?.name ?? "My calibration";
  }

  /**
   * The members of a request that name a model.
   * @param {string | undefined} id
   */
  naming(id) {
    return id === CUSTOM ? { customModel: this.custom } : { model: id };
  }

  /**
   * The id and name of each model that suits, by name.
   * @param {(card: Card) => boolean} suits
   */
  named(suits) {
    const pairs = this.cards.filter(suits).map((card) => [card.id, card.name]);
    return pairs.sort((a, b) => a[1].localeCompare(b[1]));
  }

  /**
   * The choices of a list of models.
   * @param {(card: Card) => boolean} suits
   * @returns {string[][]}
   */
  choices(suits) {
    const own = this.custom ? [[CUSTOM, `My calibration (${this.custom.readings} readings)`]] : [];
    return [AUTOMATIC, ...own, ...this.named(suits)];
  }

  /**
   * The schema of a member, with its references followed.
   * @param {string} root The name of the request's schema.
   * @param {string} path
   * @returns {Schema}
   */
  schemaAt(root, path) {
    let schema = this.schemas[root] ?? {};
    for (const name of path.split(/[.[]/)) {
      const member = (name.endsWith("]") ? schema.items : schema.properties?.[name]) ?? {};
      const target = (member.allOf?.[0] ?? member).$ref?.split("/").at(-1);
      schema = { ...this.schemas[target ?? ""], ...member };
    }
    return schema;
  }
}

export async function loadCatalogue() {
  const cards = await send({ route: "v1/models" });
  const [materials, document] = await Promise.all([
    send({ route: "v1/materials" }),
    send({ route: "swagger/v1/swagger.json" }),
  ]);
  const ids = materials.map((/** @type {{id: string}} */ material) => material.id);
  const catalogue = new Catalogue(cards, ids, document.components.schemas);
  const members = Object.values(catalogue.schemas).flatMap((schema) => Object.keys(schema.properties ?? {}));
  learnIdentifiers(members, cards);
  catalogue.custom = await load("custom", catalogue.custom);
  return catalogue;
}
