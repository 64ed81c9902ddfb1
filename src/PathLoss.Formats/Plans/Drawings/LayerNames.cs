using System.Text.RegularExpressions;
using PathLoss.Materials;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>
/// What a layer's name says is on it, in the commoner languages of drawings and in the AIA layer codes.
/// </summary>
internal static partial class LayerNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>A word starts after a separator, after "wall", or at a capital that follows a small letter.</summary>
    private const string WordStart = @"(?<=\P{L}|\A|walls?|wand|(?-i:\p{Ll}(?=\p{Lu})))";

    /// <summary>A wall or column, but not its foundation, hatching, labels, fittings or elevation.</summary>
    public static bool SoundsLikeWall(string layer) =>
        Unprefixed(layer) is var name
        && (WallWord().IsMatch(name) || ShortWallWord().IsMatch(name) || WallCode().IsMatch(name))
        && !(NotWallWord().IsMatch(name) || NotWallStart().IsMatch(name) || NotWallCode().IsMatch(name));

    /// <summary>Glazing or columns, which cost signal but are drawn in too many ways to be taken unasked.</summary>
    public static bool SoundsLikeObstacle(string layer) =>
        Unprefixed(layer) is var name
        && ObstacleWord().IsMatch(name)
        && !(NotWallWord().IsMatch(name) || NotWallStart().IsMatch(name) || NotWallCode().IsMatch(name));

    /// <summary>The catalogue material that a wall layer is taken to be, where nothing else says.</summary>
    public static string MaterialOf(string layer) =>
        MaterialCatalogue.Find(layer.Split("-WALL-")[^1])?.Id
        ?? MaterialTable.Guess(Unprefixed(layer))
        ?? (MasonryWord().IsMatch(Unprefixed(layer)) ? "brick" : "plasterboard");

    /// <summary>
    /// The storey that a layer's name puts it on, as in "L2-WALL" or "EG_Waende"; null where it names none.
    /// </summary>
    public static int? LevelOf(string layer) =>
        StoreyWord().Match(Unprefixed(layer)) is { Success: true } storey ? LevelNames.Parse(storey.Value) : null;

    /// <summary>A layer of an external reference carries that drawing's name before a $ or |.</summary>
    public static string Unprefixed(string layer) => layer[(layer.LastIndexOfAny(['$', '|']) + 1)..];

    [GeneratedRegex(
        "wall|partition|cloison|ma[cç]onnerie|w(a|ä|ae)nd|mauer|pared|paret|tabique|tramezz|muratur|alvenaria|"
            + "divis[oó]ria|v(a|ä|ae|æ|e)gg|sein[aä]|[sś]cian|p[rř][ií][cč]k[ay]|zdivo|duvar|pere[tţț][ei]|"
            + "стен|стін|перегород|τοιχ|τοίχ|墙|牆|壁|벽",
        AnyCase
    )]
    private static partial Regex WallWord();

    [GeneratedRegex(
        @"(?<!\p{L})((binnen|buiten|yder|ytter|inder)?(mur|muur|muro|muri|muren|mury|v(æ|ae)g)s?|"
            + @"st[eě]n[ay]|zid(ovi)?|fal(ak)?)"
            + @"(?!(?-i:\p{Ll})|(?<=(?-i:\p{Lu}))\p{L})",
        AnyCase
    )]
    private static partial Regex ShortWallWord();

    // AIA CAD Layer Guidelines: discipline, major group, minor groups, status.
    [GeneratedRegex(@"\A[AIS][A-Z]?[-_](COLS|PRTN|GLAZ[-_](CURT|FULL|PRHT))(?![A-Z])", AnyCase)]
    private static partial Regex WallCode();

    // Services of any kind, drawings that are no plan, parts that are not cut, and work that is gone or
    // not to be built.
    [GeneratedRegex(
        @"\A[EFMPQT][A-Z]?-[A-Z]{4}-|\A[A-Z]{1,2}-(ELEV|SECT|DETL|CLNG|ROOF|FURN|EQPM)-|"
            + @"\A[A-Z]{1,2}-[A-Z]{4}(-[A-Z0-9]{4})*-([DXF]|HEAD|CNTR|CWMG|SILL|FNSH|SYMB|KEYN|HDLN|HIDD|BELW)(-|\z)",
        AnyCase
    )]
    private static partial Regex NotWallCode();

    [GeneratedRegex(
        "hatch|schraff|hachur|sombread|arcering|tratteggi|campitur|kreskow|штрих|"
            + "bema(ss|ß|s)|vermass|maatvoer|wymiar|размер|beschrift|"
            + "leucht|leinwand|wallpaper|wall.?wash|[eé]clairage|ansicht|aanzicht|schnitt|doorsnede|"
            + "abbruch|r(ü|ue|u)ckbau|durchbr|fundament|fliese",
        AnyCase
    )]
    private static partial Regex NotWallWord();

    // Each must start a word: 'wall system' has no stem, and 'residential wall' no identifier.
    [GeneratedRegex(
        WordStart
            + "(stem|foot|found|fndn|fondation|cimen(?=taci)|patt|poch[eé]|text|tekst|testo|dim|"
            + "cot(a|e|ation)s?(?!\\p{L})|quot[ae]|"
            + "note|anno|iden|label|tag|demo|sloop|abov(?!e.?gr)|ovhd|overhead|outlet|socket|sconce|"
            + "light(?![ _-]?(weight|gauge))(s|ing|(?<=wall.?light))|lite|licht|lamp|lumin|ill?umin|applique|"
            + "elev(?!ator)|alzado|prospett|section|coupe(?!.?feu)|secci[oó]n|sezion|detail|"
            + "tiles?(?!\\p{L})|cabinet|mounted)",
        AnyCase
    )]
    private static partial Regex NotWallStart();

    [GeneratedRegex(
        @"(?<![\p{L}0-9])((L|B|level|floor|etage|OG|UG) ?[0-9]{1,3}|"
            + @"[0-9]{1,2}\.? ?(OG|UG)|EG|OG|UG|RDC|ground|first|second)(?![\p{L}0-9])",
        AnyCase
    )]
    private static partial Regex StoreyWord();

    [GeneratedRegex("glaz|curtain|fa[cç]ade|fassade|column|pillar|st(ü|ue)tze|poteau|pilar|pilastr|kolom", AnyCase)]
    private static partial Regex ObstacleWord();

    [GeneratedRegex(
        "ext|outer|aussen|außen|buiten|esterni|ytter|yder|fa[cç]ade|building|rohbau|brand|"
            + "(?<!nicht.?)trag|porteu|portant|"
            + "(?<!non.?(load.?)?)bearing|mauer|ma[cç]onn|muratur|alvenaria|zdivo|наруж|несущ|外",
        AnyCase
    )]
    private static partial Regex MasonryWord();
}
