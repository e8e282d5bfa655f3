#pragma once

#include <string>
#include <vector>

#include "shell/state/job_state.hpp"
#include "shell/state/shop/shop.hpp"

// Which sheets of a job are booked as cut. The ledger alone knows, so every tab agrees.
namespace lowline {

// By sheet of the layout. Of equal sheets, the locked ones are taken for the booked ones first.
std::vector<bool> booked_flags(const Shop& shop, const JobState& state, const Layout& layout);

// The identity of the entry that would book one more sheet like this one. Every tab arrives at the same.
std::string next_booking_id(const Shop& shop, const JobState& state, const Sheet& sheet);

std::vector<const Shop::Line*> bookings_of(const Shop& shop, const JobState& state);

// Booked sheets that the plan no longer has, as after a new kerf, so that it would have their parts cut again.
int bookings_out_of_plan(const Shop& shop, const JobState& state);

// For a job that is to be cut anew: a duplicate, or one with a new list. Only the locks made by hand stay.
JobState without_bookings(const Shop& shop, JobState state);

}  // namespace lowline
