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
}

/// <summary>Thrown for input that cannot be answered, with every fault that was found.</summary>
public class InputException(IReadOnlyList<InputFault> faults)
    : Exception(string.Join(" ", faults.Select(fault => $"{fault.Path}: {fault.Message}")))
{
    /// <summary>An exception for a single fault.</summary>
    public InputException(string path, string message)
        : this([new InputFault(path, message)]) { }

    /// <summary>The faults, by JSON path.</summary>
    public IReadOnlyList<InputFault> Faults { get; } = faults;

    internal static void ThrowIfAny(List<InputFault> faults)
    {
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }
    }
}

/// <summary>Thrown when a strict request lies outside what the model was measured for.</summary>
public sealed class OutsideValidityException(IReadOnlyList<InputFault> faults) : InputException(faults);
