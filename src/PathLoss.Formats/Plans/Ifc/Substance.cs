using System.Text.RegularExpressions;

namespace PathLoss.Formats.Plans.Ifc;

/// <summary>What a layer is made of, told from its name.</summary>
/// <param name="Material">The catalogue's material; null for what lets radio through, such as a cavity.</param>
/// <param name="DbPerM">Its absorption at 5 GHz, used only to weigh the layers of one wall against each other.</param>
internal sealed record Substance(string? Material, double DbPerM)
{
    // Absorption is from the constants of ITU-R P.2040-3, Table 3; for blocks, from NISTIR 6055's 203 mm sample.
    public static readonly Substance Air = new(null, 0);
    public static readonly Substance Insulation = new("ceiling-board", 8);
    public static readonly Substance Concrete = new("concrete", 116);
    public static readonly Substance Block = new("hollow-block", 75);
    public static readonly Substance Brick = new("brick", 25);
    public static readonly Substance Stone = new("marble", 15);
    public static readonly Substance Board = new("plasterboard", 38);
    public static readonly Substance Plaster = new("plasterboard", 37);
    public static readonly Substance Wood = new("wood", 30);
    public static readonly Substance Glass = new("glass", 20);
    public static readonly Substance CoatedGlass = new("low-e-glass", 1e5);
    public static readonly Substance Metal = new("metal", 1e6);

    /// <summary>Studs, battens and their cavity: mostly air, whatever they are made of.</summary>
    public static readonly Substance Framing = new(null, 1);

    private const string Accented = "àáâãäåąçćčèéêëęěìíîïłñńòóôõöøřśšùúûüůýźżž_";
    private const string Plain = "aaaaaaaccceeeeeeiiiilnnoooooorssuuuuuyzzz ";

    // English, German, French, Spanish, Italian, Portuguese, Dutch, the Nordic languages, Polish, Czech, Russian,
    // Chinese and Japanese, without accents. The first row that fits wins, so "Stahlbeton" is not steel, "glass wool"
    // is not glass, and "concrete block" is a block.
    private static readonly (Regex Words, Substance Substance)[] Clues =
    [
        Clue(@"low.?e\b|low.?emis|solar.control|warmeschutz(ver)?glas|sonnenschutz(ver)?glas|hr\+\+", CoatedGlass),
        Clue(@"isolier(ver)?glas|insulat\w+ gla[sz](s\b|ing)(?!.?(wool|fib))|vitrage|glazing|verglasung", Glass),
        Clue(
            @"plasterboard|gyp|gips(?!putz)|drywall|dry.wall|sheetrock|\bgwb\b|\bgk[bf]?\b|trockenbau|leichtbau|placo|"
                + @"plaque de platre|\bba ?13|pladur|carton.?yeso|cartongesso|gesso acart|kipsi|sadrokarton|гипсокарт|"
                + @"гкл|石膏",
            Board
        ),
        Clue(
            @"\bstuds?\b|furring|framing|batten|stander|lattung|unterkonstr|ossature|montant|rastrel|stijl|regelverk|"
                + "stender|каркас",
            Framing
        ),
        Clue(
            @"insulat|wool|woll?e?\b|fib(er|re).?glass|glass.?fib|damm(ung|stoff|platte)|\bisol|aisla|laine|\blana\b|"
                + @"erist|mineralull|izola|welna|styro|polysty|polyure|foam|\b([ex]ps|pir|pur)\b|утепл|изоляц|вата|保温|断熱",
            Insulation
        ),
        Clue(
            @"\bair\b|cavity|\bvoid\b|luft|spouw|lucht|\baire\b|\baria\b|intercapedine|membran|vapou?r|barrier|folie|"
                + @"dampf|bitum|paint|farbe|\black\b|carpet|plastic|kunststoff|vinyl|pvc|воздух|воздуш|空气",
            Air
        ),
        Clue(
            @"concrete.masonry|\bcmu\b|cinder|(?<!(glass|clay|wood).)\bblock|breeze|aerated|\baac\b|ytong|leichtbeton|"
                + @"porenbeton|gasbeton|cellenbeton|hohlblock|betonstein|parpaing|beton cellulaire|\bbloque|\bblocc?o|"
                + @"\bleca|lattbetong|pustak|газобетон|пенобетон|блок|砌块|ブロック",
            Block
        ),
        Clue(
            @"concret|\bconc\b|beton|hormig|calcestruzzo|cemento armato|betao|precast|in.?situ|\b(stb|rcc?|cls)\b|"
                + @"screed|estrich|\bchape|zelbet|\bc\d\d/\d\d|бетон|\bж/?б\b|混凝土|砼|コンクリート",
            Concrete
        ),
        Clue(@"naturstein|natuursteen|marble|marmo|marbre|granit|pierre|piedra|pietra|\bpedra|камень|石材", Stone),
        Clue(
            @"brick|masonry|ziegel|mauerwerk|klinker|kalksand|kalkzand|\b(ks|mw)\b|poroton|porotherm|brique|maconnerie|"
                + @"ladrillo|mamposter|matton|laterizi|muratura|tijolo|alvenaria|baksteen|metselwerk|tegel\b|\btegl|tiili|"
                + "cegl|cihl|zdivo|кирпич|кладк|砖|レンガ",
            Brick
        ),
        Clue(@"stone|\btiles?\b|ceramic|keramik|fliese|carrelage|fib(er|re).?cement|faserzement", Stone),
        Clue(
            @"plaster|render|stucco|mortar|grout|putz|enduit|platre|yeso|mortero|intonaco|reboco|pleister|\bstuc|tynk|"
                + "штукатур|砂浆",
            Plaster
        ),
        Clue(
            @"glass|glaz|glas\b|\bglas|\bverre|vitre|vidrio|cristal|vetro|vidro|\blasi|szklo|\bsklo|стекл|玻璃|ガラス",
            Glass
        ),
        Clue(
            @"wood|timber|lumber|joist|\b(osb|mdf|clt|bsp|oak|pine|tra|tre|puu)\b|chipboard|holz|spanplatte|\bbois|madera|"
                + "legno|madeira|hout|drewn|drev|дерев|древес|木",
            Wood
        ),
        Clue(
            @"metal|steel|alumin|\balu\b|\bzin[ck]|copper|\blead\b|stahl|blech|acier|acero|acciaio|\baco\b|staal|\bstal\b|"
                + "teras\\b|ocel\\b|сталь|металл|钢|鋼",
            Metal
        ),
    ];

    /// <summary>The substance that a name suggests, if it suggests one.</summary>
    public static Substance? Named(string name)
    {
        var plain = string.Concat(
            name.ToLowerInvariant().Select(letter => Accented.IndexOf(letter) is >= 0 and var i ? Plain[i] : letter)
        );
        return Clues.FirstOrDefault(clue => clue.Words.IsMatch(plain)).Substance;
    }

    private static (Regex, Substance) Clue(string words, Substance substance) =>
        (new Regex(words, RegexOptions.CultureInvariant), substance);
}
