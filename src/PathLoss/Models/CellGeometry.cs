namespace PathLoss.Models;

/// <summary>
/// The ends of a link as a cellular model names them. Loss is the same both ways, so either end may be the base.
/// </summary>
internal readonly record struct CellGeometry(double BaseM, double TerminalM, double HorizontalM)
{
    /// <param name="context">The link.</param>
    /// <param name="validity">The model's ranges, with its <see cref="Validity.UsualBaseM"/>.</param>
    public static CellGeometry Of(ModelContext context, Validity validity)
    {
        var txM = context.TxHeightOr(validity.UsualBaseM!.Value);
        var rxM = context.RxHeightAboveGroundM();
        if (context.Link.RxHeightM is null)
        {
            context.CheckRange(Input.RxHeightM.Path, rxM, validity.RxHeightM);
        }

        var horizontalM = context.HorizontalDistanceM(txM - rxM);
        return IsUplink(context, validity) ? new(rxM, txM, horizontalM) : new(txM, rxM, horizontalM);
    }

    /// <summary>Whether the stated heights suit the model better with the receiver as its base station.</summary>
    public static bool IsUplink(ModelContext context, Validity validity)
    {
        if (validity.UsualBaseM is not { } usualM || context.Link is not { TxHeightM: { } txM, RxHeightM: { } rxM })
        {
            return false;
        }

        var downlink = Remoteness(validity, baseM: txM, terminalM: rxM);
        var uplink = Remoteness(validity, baseM: rxM, terminalM: txM);
        return Math.Abs(uplink - downlink) > 1e-9
            ? uplink < downlink
            : context.IndoorTerminal is null
                && (Math.Abs(rxM - usualM), txM).CompareTo((Math.Abs(txM - usualM), rxM)) < 0;
    }

    // An antenna on the ground has no logarithm, and is as far out of range as one just above it.
    private static double Remoteness(Validity validity, double baseM, double terminalM) =>
        validity.TxHeightM!.Remoteness(Math.Max(baseM, 0.01))
        + validity.RxHeightM!.Remoteness(Math.Max(terminalM, 0.01));
}
