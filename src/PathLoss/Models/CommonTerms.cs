using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Uncertainty;

namespace PathLoss.Models;

/// <summary>Terms and defaults that several models share.</summary>
internal static class CommonTerms
{
    public const double DefaultStoreyM = 3;
    public const double DefaultRxHeightM = 1.5;

    extension(ModelContext context)
    {
        /// <summary>
        /// As stated; else true where the link is known to cross nothing, false where it crosses anything.
        /// </summary>
        public bool? LineOfSight =>
            context.Link.LineOfSight
            ?? (
                context.Floors > 0 || context.Walls.Length > 0 ? false
                : context.Link.Walls is null ? null
                : true
            );

        public bool LineOfSightOrBlocked()
        {
            if (context.LineOfSight is null)
            {
                context.Assume(Input.LineOfSight, "the path is taken to be obstructed.");
            }

            return context.LineOfSight == true;
        }

        public bool IsThermallyEfficient()
        {
            if (context.Building.Construction is null)
            {
                context.Assume(Input.Construction, "a traditional building is assumed; a modern one loses 15 dB more.");
            }

            return context.Building.Construction == Construction.ThermallyEfficient;
        }

        /// <summary>
        /// Indoor laws start at 1 m. Nearer than that nothing is in the way, so the slope is free space's.
        /// </summary>
        public double DistanceLossDb(double dbPerDecade) =>
            context.LogDistanceM * (context.LogDistanceM < 0 ? 20 : dbPerDecade);

        public void AddDistance(double dbPerDecade) => context.Add("distance", context.DistanceLossDb(dbPerDecade));

        public void AddFreeSpace() => context.Add("free space", context.FreeSpaceDb);

        public void AddFreeSpaceAt1M() => context.Add("free space at 1 m", context.FreeSpaceAt1MDb);

        public int LevelOrGround()
        {
            if (context.Floor.Level is null)
            {
                context.Assume(Input.Level, "the ground floor is used.");
            }

            return context.Floor.Level ?? 0;
        }

        public double IndoorDistanceOrNoneM()
        {
            if (context.Link.IndoorDistanceM is null)
            {
                context.Assume(Input.IndoorDistanceM, "the receiver is taken to be just behind the façade.");
            }

            return context.Link.IndoorDistanceM ?? 0;
        }

        public double IncidenceOrHeadOnDeg()
        {
            if (context.Link.IncidenceDeg is null)
            {
                context.Assume(Input.IncidenceDeg, "the ray is taken to meet the façade head-on, its best case.");
            }

            return context.Link.IncidenceDeg ?? 0;
        }

        /// <summary>The receiver's height above the ground: as stated, else from its storey.</summary>
        public double RxHeightAboveGroundM()
        {
            if (context.Link.RxHeightM is { } statedM)
            {
                return statedM;
            }

            var storeyM = context.Building.FloorHeightM ?? DefaultStoreyM;
            var heightM = (Math.Max(context.Floor.Level ?? 0, 0) * storeyM) + DefaultRxHeightM;
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                Input.RxHeightM.Path,
                $"link.rxHeightM is not given: {heightM:G4} m above the ground is used.",
                ("assumed", heightM)
            );
            return heightM;
        }

        public double TxHeightOr(double defaultM)
        {
            if (context.Link.TxHeightM is null)
            {
                context.Explanation?.Warn(
                    WarningCodes.InputAssumed,
                    Input.TxHeightM.Path,
                    $"link.txHeightM is not given: {defaultM} m is used.",
                    ("assumed", defaultM)
                );
            }

            return context.Link.TxHeightM ?? defaultM;
        }

        public double HorizontalDistanceM(double heightDifferenceM) =>
            Math.Sqrt(Math.Max((context.DistanceM * context.DistanceM) - (heightDifferenceM * heightDifferenceM), 0));

        /// <summary>
        /// The mixture of a 3GPP model's two cases, where line of sight is unknown. Starts the terms.
        /// </summary>
        public LossDistribution AddMixture(double chanceOfSight, LossDistribution clear, LossDistribution blocked)
        {
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                Input.LineOfSight.Path,
                $"link.lineOfSight is not given: both cases are mixed, "
                    + $"with a {100 * chanceOfSight:0.#} % chance of it.",
                ("probability", Math.Round(chanceOfSight, 4))
            );
            context.Add("line of sight", clear.MedianDb);
            if (chanceOfSight >= 1)
            {
                return clear;
            }

            var mixture = LossDistribution.Mixture(chanceOfSight, clear, blocked);
            context.Add("chance of obstruction", mixture.MedianDb - clear.MedianDb);
            return mixture;
        }
    }

    /// <summary>COST 231's floor law, in which each further floor costs less (final report, eq. 4.7.2).</summary>
    public static double EffectiveFloors(int floors, double b = 0.46) =>
        floors <= 1 ? floors : Math.Pow(floors, ((floors + 2.0) / (floors + 1)) - b);
}
