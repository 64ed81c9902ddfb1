using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;

namespace PathLoss.Validation;

/// <summary>The <c>[Range]</c> marks of one type, compiled into one test, for speed.</summary>
internal sealed class NumberRanges
{
    private readonly Member[] members;
    private readonly Func<object, bool> allowsAll;

    public NumberRanges(Type type)
    {
        members =
        [
            .. type.GetProperties()
                .Where(property => property.SetMethod is not null)
                .SelectMany(
                    property => property.GetCustomAttributes<RangeAttribute>(),
                    (property, range) => new Member(property, range)
                ),
        ];
        var record = Expression.Parameter(typeof(object));
        var tests = members.Select(member => member.Test(Expression.Convert(record, type)));
        allowsAll =
            members.Length == 0
                ? _ => true
                : Expression.Lambda<Func<object, bool>>(tests.Aggregate(Expression.AndAlso), record).Compile();
    }

    public void Check(object record, List<InputFault> faults)
    {
        if (allowsAll(record))
        {
            return;
        }

        foreach (var member in members)
        {
            if (member.FaultIn(record) is { } fault)
            {
                faults.Add(fault);
            }
        }
    }

    private sealed class Member(PropertyInfo property, RangeAttribute range)
    {
        private readonly double minimum = Number(range.Minimum);
        private readonly double maximum = Number(range.Maximum);

        private double Least => range.MinimumIsExclusive ? Math.BitIncrement(minimum) : minimum;

        /// <summary>A member that is left out passes, and NaN does not.</summary>
        public BinaryExpression Test(Expression record)
        {
            var given = Expression.Convert(Expression.Property(record, property), typeof(double?));
            var value = Expression.Coalesce(given, Expression.Constant(maximum));
            return Expression.AndAlso(
                Expression.GreaterThanOrEqual(value, Expression.Constant(Least)),
                Expression.LessThanOrEqual(value, Expression.Constant(maximum))
            );
        }

        public InputFault? FaultIn(object record)
        {
            var value = Number(property.GetValue(record) ?? maximum);
            if (value >= Least && value <= maximum)
            {
                return null;
            }

            var from = range.MinimumIsExclusive ? $"above {minimum} and at most" : $"from {minimum} to";
            var hint = range is FrequencyMhzAttribute ? FrequencyMhzAttribute.Hint(value) : "";
            return new InputFault(
                JsonNamingPolicy.CamelCase.ConvertName(property.Name),
                $"Must be {from} {maximum}, not {(double.IsFinite(value) ? value : "that")}.{hint}"
            );
        }

        private static double Number(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);
    }
}
