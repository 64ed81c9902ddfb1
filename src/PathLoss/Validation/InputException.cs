namespace PathLoss.Validation;

/// <summary>One thing that is wrong with a request.</summary>
/// <param name="Path">The JSON path of the member, such as <c>link.distanceM</c>.</param>
/// <param name="Message">What is wrong, and how to mend it.</param>
public sealed record InputFault(string Path, string Message)
{
    /// <summary>The faults of a record and all that it holds, by their range, length and required marks.</summary>
    public static IReadOnlyList<InputFault> FindIn(object record)
    {
        var faults = new List<InputFault>();
        MemberRules.Check(record, faults);
        return faults;
    }

    /// <summary>The faults in one line of text, each after its path.</summary>
    public static string Describe(IEnumerable<InputFault> faults) =>
        string.Join(
            " ",
            faults
                .Distinct()
                .Select(fault =>
                    fault.Message.Contains(fault.Path, StringComparison.Ordinal)
                        ? fault.Message
                        : $"{fault.Path}: {fault.Message}"
                )
        );

    /// <summary>The faults of reading, then those of value. A member that was not read is not also missing.</summary>
    public static IReadOnlyList<InputFault> Merge(IReadOnlyList<InputFault> ofReading, IEnumerable<InputFault> ofValue)
    {
        var unread = ofReading.Select(fault => fault.Path).ToHashSet();
        return [.. ofReading, .. ofValue.Where(fault => !unread.Contains(fault.Path))];
    }
}

/// <summary>Thrown for input that cannot be answered, with every fault that was found.</summary>
public class InputException(IReadOnlyList<InputFault> faults)
    : Exception(
        string.Join(" ", faults.Select(fault => fault.Path is "" ? fault.Message : $"{fault.Path}: {fault.Message}"))
    )
{
    /// <summary>An exception for a single fault.</summary>
    public InputException(string path, string message)
        : this([new InputFault(path, message)]) { }

    /// <summary>The faults, by JSON path.</summary>
    public IReadOnlyList<InputFault> Faults { get; } = faults;

    /// <summary>Throws where there is at least one fault.</summary>
    public static void ThrowIfAny(IReadOnlyList<InputFault> faults)
    {
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }
    }
}

/// <summary>Thrown when a strict request lies outside what the model was measured for.</summary>
public sealed class OutsideValidityException(IReadOnlyList<InputFault> faults) : InputException(faults);
