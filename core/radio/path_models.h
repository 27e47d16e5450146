#pragma once

#include "core/radio/plan.h"
#include "core/radio/term.h"

/// The models behind the table in path_loss.cpp.
namespace fadescope::radio {

inline constexpr double outdoorShadowingDb = 8;
inline constexpr double indoorShadowingDb = 4;

Term wavelength(const Plan& plan);
/// The user's, or else that of free space.
Term lossAtOneMeter(const Plan& plan);
/// For a model that starts from the loss at 1 m, and needs the frequency only to find it.
Uses oneMeterUses(const Plan& plan);

Uses freeSpaceUses(const Plan& plan);
Term freeSpaceLoss(const Plan& plan, const Term& distanceMeters);
Uses twoRayUses(const Plan& plan);
Term twoRayLoss(const Plan& plan, const Term& distanceMeters);
Uses logDistanceUses(const Plan& plan);
Term logDistanceLoss(const Plan& plan, const Term& distanceMeters);
Uses microcellUses(const Plan& plan);
Term microcellLoss(const Plan& plan, const Term& distanceMeters);
Uses hataUses(const Plan& plan);
Term hataLoss(const Plan& plan, const Term& distanceMeters);
Uses cost231Uses(const Plan& plan);
Term cost231Loss(const Plan& plan, const Term& distanceMeters);
Uses ercegUses(const Plan& plan);
double ercegShadowingDb(const Plan& plan);
Term ercegLoss(const Plan& plan, const Term& distanceMeters);

Uses multiFloorUses(const Plan& plan);
Term multiFloorLoss(const Plan& plan, const Term& distanceMeters);
Uses jtcUses(const Plan& plan);
double jtcShadowingDb(const Plan& plan);
Term jtcLoss(const Plan& plan, const Term& distanceMeters);
Uses partitionUses(const Plan& plan);
Term partitionLoss(const Plan& plan, const Term& distanceMeters);
Uses femtocellUses(const Plan& plan);

} // namespace fadescope::radio
