// SPDX-License-Identifier: GPL-2.0
/* With PREEMPT_RT, a real-time writer does not wait for a writer that gets no processor time. */

#include <sched.h>

#include "rig/test.h"
#include "rig/load.h"

#define LIMIT_MS	11

static void check_write_latency(struct __test_metadata *_metadata, int policy)
{
	struct cost cost;

	ASSERT_NE(NULL, strstr(read_file("/proc/version"), "PREEMPT_RT"));
	cost = measure_urgent_writes(attach("gpio4.20x4"), policy);
	TH_LOG("writing one cell takes %.2f ms, at worst %.2f", cost.ms, cost.worst_ms);
	EXPECT_TRUE(cost.worst_ms < LIMIT_MS);
}

TEST_F(rig, a_nice_19_writer_does_not_delay_a_real_time_one)
{
	check_write_latency(_metadata, SCHED_OTHER);
}

TEST_F(rig, a_sched_idle_writer_does_not_delay_a_real_time_one)
{
	check_write_latency(_metadata, SCHED_IDLE);
}

TEST_HARNESS_MAIN
