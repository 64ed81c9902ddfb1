using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Serialization;

/// <summary>
/// Reads JSON that the strict reader would not. It walks the JSON beside the type, names every member that does not
/// fit, and copies the rest, so that those members can be validated in the same answer.
/// </summary>
internal sealed class JsonShape(Utf8JsonWriter copy, ICollection<InputFault> faults)
{
    // A batch keeps the faults of each item, so this is far above what an error answer shows.
    private const int MaxFaults = 100_000;

    /// <summary>For JSON from which faulty members have been dropped, so that the rest can still be checked.</summary>
    private static readonly JsonSerializerOptions WithoutRequired = new(PathLossJson.Options)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(type =>
        {
            foreach (var member in type.Properties)
            {
                member.IsRequired = false;
            }
        }),
    };

    public static object? Read(JsonElement json, Type type, ICollection<InputFault> faults)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            try
            {
                if (!new JsonShape(writer, faults).Copy(json, type, "", name: null))
                {
                    return null;
                }
            }
            catch (InvalidOperationException)
            {
                throw BadEscape();
            }
        }

        return JsonSerializer.Deserialize(buffer.WrittenSpan, type, WithoutRequired);
    }

    public static InputException BadEscape() => new("", "The JSON holds a \\u escape that is no character.");

    private static bool IsRead(JsonPropertyInfo member) =>
        member.Set is not null || member.AssociatedParameter is not null;

    private static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    /// <summary>Copies a value under a name, or as an item; false, with a fault, where it does not fit.</summary>
    private bool Copy(JsonElement json, Type type, string path, string? name)
    {
        var info = PathLossJson.Options.GetTypeInfo(type);
        if (info.Kind == JsonTypeInfoKind.None || Nullable.GetUnderlyingType(type) is not null)
        {
            if (JsonScalars.Convert(json, type, out var why) is not { } value)
            {
                return Fail(path, why);
            }

            WriteName(name);
            value.WriteTo(copy);
            return true;
        }

        var isList = info.Kind == JsonTypeInfoKind.Enumerable;
        if (json.ValueKind != (isList ? JsonValueKind.Array : JsonValueKind.Object))
        {
            return Fail(
                path,
                $"Must be {(isList ? "a list, in [ ]" : "an object, in { }")}, not {JsonScalars.Describe(json)}."
            );
        }

        WriteName(name);
        if (isList)
        {
            CopyItems(json, info.ElementType!, path);
        }
        else
        {
            copy.WriteStartObject();
            CopyMembers(json, info, path);
            copy.WriteEndObject();
        }

        return true;
    }

    private void CopyItems(JsonElement json, Type itemType, string path)
    {
        copy.WriteStartArray();
        foreach (var (index, item) in json.EnumerateArray().Index())
        {
            // A stand-in keeps the later items at their own index.
            if (!Copy(item, itemType, $"{path}[{index}]", name: null))
            {
                copy.WriteRawValue(
                    itemType.IsEnum ? $"\"{Names.Kebab((Enum)Enum.ToObject(itemType, 0))}\""
                    : itemType.IsValueType ? "0"
                    : "null"
                );
            }
        }

        copy.WriteEndArray();
    }

    private void CopyMembers(JsonElement json, JsonTypeInfo info, string path)
    {
        var seen = new HashSet<string>();
        foreach (var given in json.EnumerateObject())
        {
            var member = info.Properties.FirstOrDefault(known =>
                known.Name.Equals(given.Name, StringComparison.OrdinalIgnoreCase)
            );
            if (member is not null && !IsRead(member))
            {
                continue;
            }

            var name = member?.Name ?? given.Name;
            var at = Join(path, Names.Shorten(name));
            if ((info.ElementType ?? member?.PropertyType) is not { } type)
            {
                Fail(at, Unknown(given.Name, [.. info.Properties.Where(IsRead)]));
            }
            else if (!seen.Add(name))
            {
                Fail(at, "Is given twice.");
            }
            else if (
                given.Value.ValueKind != JsonValueKind.Null
                || member is not { IsRequired: false, IsSetNullable: true }
            )
            {
                Copy(given.Value, type, at, name);
            }
        }

        foreach (var member in info.Properties.Where(member => member.IsRequired && !seen.Contains(member.Name)))
        {
            Fail(Join(path, member.Name), "Is required.");
        }
    }

    /// <summary>Names the nearest member or, for one that is at the wrong depth, where it belongs.</summary>
    private string Unknown(string name, List<JsonPropertyInfo> members)
    {
        if (faults.Count > 10 * MemberRules.MaxFaults)
        {
            return $"Unknown member {Names.Quote(name)}.";
        }

        var owner = members.Find(member =>
            PathLossJson
                .Options.GetTypeInfo(member.PropertyType)
                .Properties.Any(inner => inner.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        );
        return owner is null
            ? Names.Unknown("member", name, members.Select(member => member.Name))
            : $"Unknown member {Names.Quote(name)} here. It belongs inside '{owner.Name}'.";
    }

    private void WriteName(string? name)
    {
        if (name is not null)
        {
            copy.WritePropertyName(name);
        }
    }

    private bool Fail(string path, string message)
    {
        faults.Add(new InputFault(path, message));
        return faults.Count < MaxFaults ? false : throw new InputException([.. faults]);
    }
}
