using System.Globalization;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Puts the words of a heading into English, from the languages that surveys are most often kept in.</summary>
internal static class ForeignWords
{
    private const string Accented = "àáâãäåąăçćčďđèéêëęěìíîïıłľñńňòóôõöøőřśšşșťţțùúûüůűýźżž";
    private const string Plain = "aaaaaaaacccddeeeeeeiiiiillnnnooooooorsssstttuuuuuuyzzz";

    // German, French, Spanish, Portuguese, Italian, Dutch, Nordic, Polish, Czech, Turkish, Russian, Chinese, Japanese.
    private static readonly (string English, string Words)[] Glossary =
    [
        (
            "walls",
            "wande waende wand mauern murs mur cloisons parois paredes pared parede muros tabiques pareti parete muri "
                + "muren wanden vaggar vegger sciany scian steny sten zdi duvar duvarlar стены стен 墙 墙数 壁"
        ),
        (
            "floors",
            "etagen stockwerke geschosse decken geschossdecken etages planchers dalles plantas pisos forjados andares "
                + "lajes piani solai verdiepingen vloeren vaningar etasjer etager pietra pieter stropy patra katlar "
                + "этажи этажей перекрытия 楼板 楼层数"
        ),
        (
            "floor",
            "etage stockwerk geschoss planta piso andar piano verdieping vaning etasje pietro patro kat этаж 楼层 階"
        ),
        ("level", "niveau nivel livello poziom уровень"),
        (
            "number",
            "anzahl nombre nb nbre numero cantidad quantidade aantal antal liczba pocet sayisi число количество"
        ),
        ("crossed", "traverses atravesadas atravesados attraversati attraversate durchquerte"),
        ("brick", "ziegel backstein brique briques ladrillo ladrillos tijolo mattone mattoni baksteen tegel cegla"),
        ("concrete", "beton stahlbeton hormigon concreto betao calcestruzzo cemento betong бетон"),
        ("glass", "glas verre vitres vidrio cristal vidro vetro szklo стекло"),
        ("wood", "holz bois madera madeira legno hout drewno"),
        ("drywall", "gips gipskarton rigips trockenbau leichtbau placo platre pladur yeso gesso cartongesso"),
        ("metal", "metall stahl acier acero metallo metaal"),
        ("door", "tur turen tueren porte portes puerta puertas portas deuren drzwi"),
        ("window", "fenster fenetre fenetres ventana ventanas janelas finestre ramen okna"),
        (
            "distance",
            "abstand entfernung distanz distancia distanza afstand avstand odleglosc vzdalenost mesafe расстояние "
                + "距离 距離"
        ),
        (
            "frequency",
            "frequenz frequence frecuencia frequencia frequenza frequentie frekvens czestotliwosc частота 频率"
        ),
        (
            "signal",
            "pegel empfangspegel signalpegel signalstarke signalstaerke empfangsleistung senal sinal segnale signaal "
                + "signaalsterkte sygnal сигнал 信号强度"
        ),
        ("loss", "dampfung daempfung pfadverlust affaiblissement perte pertes perdida perdidas perda perdita demping"),
        ("los", "sichtverbindung sichtlinie"),
    ];

    private static readonly HashSet<string> Particles =
    [
        .. "en de d du des del di da do em in aus der van z zum au al".Split(' '),
    ];

    private static readonly Dictionary<string, string> English = Glossary
        .SelectMany(entry => entry.Words.Split(' '), (entry, word) => (word, entry.English))
        .ToDictionary();

    /// <summary>The text with its accents left off, whether they are part of a letter or follow it.</summary>
    public static string WithoutAccents(string text) =>
        System.Text.Ascii.IsValid(text)
            ? text
            : string.Concat(
                text.Where(one => char.GetUnicodeCategory(one) != UnicodeCategory.NonSpacingMark).Select(Unaccented)
            );

    /// <summary>Words in small letters, in English. Those that are not in the glossary stay as they are.</summary>
    public static List<string> Translate(List<string> words) =>
        words.TrueForAll(word => Lookup(word) is null)
            ? words
            : [.. words.Where(word => !Particles.Contains(word)).SelectMany(word => Lookup(word) ?? [word])];

    /// <summary>German and Dutch join a material to its noun, as in 'Ziegelwände'.</summary>
    private static string[]? Lookup(string word)
    {
        if (English.TryGetValue(word, out var whole))
        {
            return [whole];
        }

        for (var cut = 4; cut <= word.Length - 4; cut++)
        {
            if (English.TryGetValue(word[cut..], out var noun) && noun is "walls" or "floors")
            {
                return [English.GetValueOrDefault(word[..cut], word[..cut]), noun];
            }
        }

        return null;
    }

    private static char Unaccented(char letter) =>
        Accented.IndexOf(char.ToLowerInvariant(letter)) is >= 0 and var at
            ? char.IsUpper(letter)
                ? char.ToUpperInvariant(Plain[at])
                : Plain[at]
            : letter;
}
