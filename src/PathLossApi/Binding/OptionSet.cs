using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using PathLoss.Formats.Files;
using PathLoss.Plans;
using PathLoss.Serialization;
using PathLoss.Text;
using PathLoss.Validation;
using PathLossApi.Hosting;

namespace PathLossApi.Binding;

/// <summary>
/// Gathers an upload's options from the query, form fields and JSON, and deals them out to their groups.
/// </summary>
internal sealed class OptionSet(Type type)
{
    private static readonly HashSet<string> ProjectMembers = PathLossJson
        .Options.GetTypeInfo(typeof(Project))
        .Properties.Select(member => member.Name)
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    private readonly List<JsonPropertyInfo> members = [.. GroupsOf(type).SelectMany(ApiJson.Members)];
    private readonly Dictionary<string, string> json = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, JsonObject> dotted = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> givenAsText = new(StringComparer.OrdinalIgnoreCase);

    public List<InputFault> Faults { get; } = [];

    public bool TakesProject => type.IsAssignableTo(typeof(ITakesProject));

    public static IEnumerable<Type> GroupsOf(Type type) =>
        type.GetConstructors()[0].GetParameters().Select(group => group.ParameterType);

    /// <summary>
    /// Adds <c>name=value</c>, <c>list=a,b</c>, <c>map=key:value,key:value</c>, <c>name.member=value</c> or
    /// <c>name={JSON}</c>.
    /// </summary>
    public void Add(string name, string[] values)
    {
        var (head, member) = name.Split('.', 2) is [var before, var after] ? (before, after) : (name, null);
        if (Find(head) is not { } option)
        {
            return;
        }

        givenAsText.Add(name);
        var kind = ApiJson.Options.GetTypeInfo(option.PropertyType).Kind;
        var items = values
            .SelectMany(value =>
                value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            .ToList();
        var isScalar = kind == JsonTypeInfoKind.None || Nullable.GetUnderlyingType(option.PropertyType) is not null;
        if (member is not null)
        {
            Group(option.Name)[member] = string.Join(',', values);
        }
        else if (isScalar)
        {
            // A flag's name alone switches it on.
            var isFlag = option.PropertyType == typeof(bool?);
            Array.ForEach(values, value => Set(
                    option.Name,
                    value.Length > 0 ? JsonSerializer.Serialize(value)
                        : isFlag ? "true"
                        : "null"
                ));
        }
        else if (values is [var text] && text.TrimStart() is ['{' or '[', ..])
        {
            using var document = JsonText.Parse(new UserFile(Encoding.UTF8.GetBytes(text)), option.Name);
            Set(option.Name, text);
        }
        else if (kind == JsonTypeInfoKind.Enumerable)
        {
            Set(option.Name, items.Count == 0 ? "null" : JsonSerializer.Serialize(items));
        }
        else
        {
            items.ForEach(item => AddPair(option.Name, item));
        }
    }

    public void AddJson(UserFile text, string path)
    {
        if (text.Start.Length == 0)
        {
            return;
        }

        using var document = JsonText.Parse(text, path);
        try
        {
            foreach (var given in document.RootElement.EnumerateObject().Take(Problem.MaxFaults))
            {
                if (!RidesAlong(given.Name) && Find(given.Name) is { } option)
                {
                    Set(option.Name, given.Value.GetRawText());
                }
            }
        }
        catch (InvalidOperationException)
        {
            Faults.Add(new InputFault(path, "Must be a JSON object."));
        }
    }

    public object Build()
    {
        foreach (var (name, group) in dotted)
        {
            Set(name, group.ToJsonString());
        }

        return Activator.CreateInstance(
            type,
            [
                .. GroupsOf(type)
                    .Select(group =>
                    {
                        var own = ApiJson
                            .Members(group)
                            .Where(member => json.ContainsKey(member.Name))
                            .Select(member => $"\"{member.Name}\":{json[member.Name]}");
                        using var document = JsonDocument.Parse(
                            $"{{{string.Join(',', own)}}}",
                            new JsonDocumentOptions { MaxDepth = 80 }
                        );
                        return PathLossJson.Read(document.RootElement, group, Faults);
                    }),
            ]
        )!;
    }

    /// <summary>A project's member that the route has no use for, or that the query gives anew.</summary>
    private bool RidesAlong(string name) =>
        TakesProject
        && ProjectMembers.Contains(name)
        && (
            givenAsText.Contains(name)
            || !members.Exists(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        );

    private JsonPropertyInfo? Find(string name)
    {
        var option = members.Find(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (option is null)
        {
            var nested = members
                .Where(member => member.Name is "budget" or "building" or "floor")
                .SelectMany(member =>
                    ApiJson.Members(member.PropertyType).Select(inner => $"{member.Name}.{inner.Name}")
                );
            Faults.Add(
                new InputFault(
                    Names.Shorten(name),
                    Names.Unknown("option", name, members.Select(member => member.Name).Concat(nested))
                )
            );
        }

        return option;
    }

    private void AddPair(string name, string item)
    {
        var split = item.LastIndexOfAny([':', '=']);
        if (split < 0)
        {
            Faults.Add(
                new InputFault(name, "Must be a JSON object, or pairs such as name:value with commas between them.")
            );
            return;
        }

        Group(name)[item[..split].Trim()] = item[(split + 1)..].Trim();
    }

    private JsonObject Group(string name) => dotted.TryGetValue(name, out var group) ? group : dotted[name] = [];

    private void Set(string name, string value)
    {
        if (!json.TryAdd(name, value))
        {
            Faults.Add(new InputFault(name, "Is given twice."));
        }
    }
}
