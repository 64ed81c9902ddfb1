using System.Collections;
using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace PathLoss.Validation;

/// <summary>
/// Enforces the <c>[Range]</c>, <c>[MaxLength]</c> and <c>required</c> marks of a record and of all that it holds.
/// The OpenAPI document reads the same marks, so the two cannot drift apart.
/// </summary>
internal static class MemberRules
{
    /// <summary>Enough to mend a request by; a list of thousands of equal faults helps no one.</summary>
    public const int MaxFaults = 200;

    private static readonly ConcurrentDictionary<Type, Rules> RulesByType = new();

    /// <summary>Adds the faults of <paramref name="value"/>, with paths relative to it.</summary>
    public static void Check(object value, List<InputFault> faults)
    {
        var rules = RulesByType.GetOrAdd(value.GetType(), type => new Rules(type));
        rules.Numbers.Check(value, faults);

        foreach (var child in rules.Children)
        {
            CheckChild(child, child.Read(value), faults);
        }
    }

    /// <summary>
    /// Puts <paramref name="prefix"/> before the path of each fault from <paramref name="start"/> on.
    /// </summary>
    public static void Nest(List<InputFault> faults, int start, string prefix)
    {
        for (var i = start; i < faults.Count; i++)
        {
            var path = faults[i].Path;
            var separator = path.Length == 0 || path[0] == '[' ? "" : ".";
            faults[i] = faults[i] with { Path = prefix + separator + path };
        }
    }

    private static void CheckChild(Child child, object? value, List<InputFault> faults)
    {
        var length = value is string text ? text.Length : (value as ICollection)?.Count;
        if (value is null)
        {
            if (child.Required)
            {
                faults.Add(new InputFault(child.Name, "Is required."));
            }
        }
        else if (length > child.MaxLength)
        {
            faults.Add(new InputFault(child.Name, $"Has a length of {length}; the limit is {child.MaxLength}."));
        }
        else if (child.HoldsRecords)
        {
            var start = faults.Count;
            Descend(value, faults);
            Nest(faults, start, child.Name);
        }
    }

    private static void Descend(object? value, List<InputFault> faults)
    {
        if (value is null)
        {
            faults.Add(new InputFault("", "Must not be null."));
        }
        else if (value is IDictionary dictionary)
        {
            foreach (DictionaryEntry entry in dictionary)
            {
                var start = faults.Count;
                Descend(entry.Value, faults);
                Nest(faults, start, $"{entry.Key}");
            }
        }
        else if (value is IEnumerable list)
        {
            DescendList(list, faults);
        }
        else
        {
            Check(value, faults);
        }
    }

    private static void DescendList(IEnumerable list, List<InputFault> faults)
    {
        var index = 0;
        foreach (var item in list)
        {
            var start = faults.Count;
            Descend(item, faults);
            if (faults.Count > start)
            {
                Nest(faults, start, $"[{index}]");
            }

            if (faults.Count >= MaxFaults)
            {
                return;
            }

            index++;
        }
    }

    private sealed record Child(string Name, Func<object, object?> Read, bool Required, int MaxLength)
    {
        public bool HoldsRecords { get; init; }
    }

    private sealed class Rules(Type type)
    {
        public NumberRanges Numbers { get; } = new(type);

        public Child[] Children { get; } =
        [
            .. type.GetProperties()
                .Where(property => property is { SetMethod: not null, PropertyType.IsValueType: false })
                .Select(ChildOf)
                .Where(child => child.Required || child.HoldsRecords || child.MaxLength < int.MaxValue),
        ];

        private static Child ChildOf(PropertyInfo property) =>
            new(
                JsonNamingPolicy.CamelCase.ConvertName(property.Name),
                MethodInvoker.Create(property.GetMethod!).Invoke,
                property.IsDefined(typeof(RequiredMemberAttribute)),
                property.GetCustomAttribute<MaxLengthAttribute>()?.Length ?? int.MaxValue
            )
            {
                HoldsRecords = HoldsRecords(property.PropertyType),
            };

        private static bool HoldsRecords(Type type) =>
            type.IsGenericType
                ? HoldsRecords(type.GenericTypeArguments[^1])
                : type.IsClass && !type.IsArray && type != typeof(string);
    }
}
