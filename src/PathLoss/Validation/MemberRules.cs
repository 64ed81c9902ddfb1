using System.Collections;
using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Linq.Expressions;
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
        foreach (var number in rules.Numbers)
        {
            if (number.Read(value) is { } given && !number.Allows(given))
            {
                faults.Add(new InputFault(number.Name, number.Describe(given)));
            }
        }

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

    private sealed class Number(string name, Func<object, double?> read, RangeAttribute range)
    {
        private readonly double minimum = Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture);
        private readonly double maximum = Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);

        public string Name { get; } = name;

        public Func<object, double?> Read { get; } = read;

        public bool Allows(double value) =>
            (range.MinimumIsExclusive ? value > minimum : value >= minimum) && value <= maximum;

        public string Describe(double value)
        {
            var from = range.MinimumIsExclusive ? $"above {minimum} and at most" : $"from {minimum} to";
            var hint = range is FrequencyMhzAttribute ? FrequencyMhzAttribute.Hint(value) : "";
            return $"Must be {from} {maximum}, not {(double.IsFinite(value) ? value : "that")}.{hint}";
        }
    }

    private sealed class Rules
    {
        public Rules(Type type)
        {
            var numbers = new List<Number>();
            var children = new List<Child>();
            foreach (var property in type.GetProperties().Where(property => property.SetMethod is not null))
            {
                var name = JsonNamingPolicy.CamelCase.ConvertName(property.Name);
                var required = property.IsDefined(typeof(RequiredMemberAttribute));
                var maxLength = property.GetCustomAttribute<MaxLengthAttribute>()?.Length;
                var holdsRecords = HoldsRecords(property.PropertyType);
                if (property.GetCustomAttribute<RangeAttribute>() is { } range)
                {
                    numbers.Add(new Number(name, Getter<double?>(property), range));
                }
                else if (!property.PropertyType.IsValueType && (required || maxLength is not null || holdsRecords))
                {
                    var child = new Child(name, Getter<object?>(property), required, maxLength ?? int.MaxValue);
                    children.Add(child with { HoldsRecords = holdsRecords });
                }
            }

            Numbers = [.. numbers];
            Children = [.. children];
        }

        public Number[] Numbers { get; }

        public Child[] Children { get; }

        private static bool HoldsRecords(Type type) =>
            type.IsGenericType
                ? HoldsRecords(type.GenericTypeArguments[^1])
                : type.IsClass && !type.IsArray && type != typeof(string);

        private static Func<object, T> Getter<T>(PropertyInfo property)
        {
            var owner = Expression.Parameter(typeof(object));
            var value = Expression.Property(Expression.Convert(owner, property.DeclaringType!), property);
            return Expression.Lambda<Func<object, T>>(Expression.Convert(value, typeof(T)), owner).Compile();
        }
    }
}
